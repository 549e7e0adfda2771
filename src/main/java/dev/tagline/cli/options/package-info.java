/** The options that several commands share. */
@NullMarked
package dev.tagline.cli.options;

import org.jspecify.annotations.NullMarked;
