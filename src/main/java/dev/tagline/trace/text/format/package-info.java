/** The named text formats: what each tool writes, as a layout and a few exceptions. */
@NullMarked
package dev.tagline.trace.text.format;

import org.jspecify.annotations.NullMarked;
