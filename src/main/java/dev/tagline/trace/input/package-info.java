/** A trace's bytes: files, pipes, compression and encodings. */
@NullMarked
package dev.tagline.trace.input;

import org.jspecify.annotations.NullMarked;
