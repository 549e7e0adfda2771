/** A command's streams, and its progress bar. */
@NullMarked
package dev.tagline.cli.terminal;

import org.jspecify.annotations.NullMarked;
