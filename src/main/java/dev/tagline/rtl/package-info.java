/** Writes the Verilog of a design. */
@NullMarked
package dev.tagline.rtl;

import org.jspecify.annotations.NullMarked;
