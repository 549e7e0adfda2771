/** Holds the Verilog to the Java pipeline, cycle by cycle. */
@NullMarked
package dev.tagline.rtl.cosim;

import org.jspecify.annotations.NullMarked;
