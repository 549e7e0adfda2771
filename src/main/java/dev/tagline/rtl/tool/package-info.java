/** Runs outside programs. */
@NullMarked
package dev.tagline.rtl.tool;

import org.jspecify.annotations.NullMarked;
