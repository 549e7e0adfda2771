/** Text traces: scanning, formats, and telling which one a file has. */
@NullMarked
package dev.tagline.trace.text;

import org.jspecify.annotations.NullMarked;
