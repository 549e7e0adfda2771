/** Trace files to batches of accesses, and back. {@link dev.tagline.trace.TraceReader} is the way in. */
@NullMarked
package dev.tagline.trace;

import org.jspecify.annotations.NullMarked;
