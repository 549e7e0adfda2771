/** Tells a text trace's format and layout from its first lines, and refuses one that has two plausible readings. */
@NullMarked
package dev.tagline.trace.text.detect;

import org.jspecify.annotations.NullMarked;
