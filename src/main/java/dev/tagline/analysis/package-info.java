/** What a trace allows, apart from any real policy: its reuse, predicted hit rates, and Belady's bound. */
@NullMarked
package dev.tagline.analysis;

import org.jspecify.annotations.NullMarked;
