/** One small class per command, on Apache Commons CLI. */
@NullMarked
package dev.tagline.cli;

import org.jspecify.annotations.NullMarked;
