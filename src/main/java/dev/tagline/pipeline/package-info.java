/**
 * The clocked model. {@code Pipeline} and its parts mirror the Verilog in {@code hw/}; {@code Testbench} surrounds it
 * with a requester and a memory; {@link dev.tagline.pipeline.Simulation} runs a trace through both.
 */
@NullMarked
package dev.tagline.pipeline;

import org.jspecify.annotations.NullMarked;
