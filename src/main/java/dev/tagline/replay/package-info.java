/** Feeds traces, parsed once, to many caches on many threads. */
@NullMarked
package dev.tagline.replay;

import org.jspecify.annotations.NullMarked;
