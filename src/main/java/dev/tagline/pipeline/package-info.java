/** The clocked cache: a class for each module of the Verilog. */
@NullMarked
package dev.tagline.pipeline;

import org.jspecify.annotations.NullMarked;
