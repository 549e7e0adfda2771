/** What only replay can model: sets of more than 64 ways, prefetching, and the three kinds of miss. */
@NullMarked
package dev.tagline.engine;

import org.jspecify.annotations.NullMarked;
