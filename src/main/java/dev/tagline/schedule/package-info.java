/** Hands batches to many consumers on many threads. It knows nothing of caches. */
@NullMarked
package dev.tagline.schedule;

import org.jspecify.annotations.NullMarked;
