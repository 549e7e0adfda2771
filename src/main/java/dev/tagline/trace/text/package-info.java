/** Text traces: the general path that defines what a line means, and the quick paths that match it. */
@NullMarked
package dev.tagline.trace.text;

import org.jspecify.annotations.NullMarked;
