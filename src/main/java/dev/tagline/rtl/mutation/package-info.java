/** Plants faults in the Verilog, to measure how many the stress finds. */
@NullMarked
package dev.tagline.rtl.mutation;

import org.jspecify.annotations.NullMarked;
