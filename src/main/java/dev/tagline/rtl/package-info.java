/** The Verilog: writing it out, co-simulating it with the pipeline, and synthesising its policies. */
@NullMarked
package dev.tagline.rtl;

import org.jspecify.annotations.NullMarked;
