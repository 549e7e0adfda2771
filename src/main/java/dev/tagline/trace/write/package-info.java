/** Writes batches as trace files. */
@NullMarked
package dev.tagline.trace.write;

import org.jspecify.annotations.NullMarked;
