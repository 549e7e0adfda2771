/** Caches in front of the one under study, which filter its trace. */
@NullMarked
package dev.tagline.levels;

import org.jspecify.annotations.NullMarked;
