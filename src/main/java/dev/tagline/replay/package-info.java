/** Runs traces through caches, and counts what happens. */
@NullMarked
package dev.tagline.replay;

import org.jspecify.annotations.NullMarked;
