/** Directed traffic that needs no trace, and a bench of Verilog that replays it. */
@NullMarked
package dev.tagline.rtl.stress;

import org.jspecify.annotations.NullMarked;
