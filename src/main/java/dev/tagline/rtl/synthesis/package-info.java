/** Maps the Verilog to gates, and measures it. */
@NullMarked
package dev.tagline.rtl.synthesis;

import org.jspecify.annotations.NullMarked;
