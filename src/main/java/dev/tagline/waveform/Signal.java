package dev.tagline.waveform;

import java.util.function.IntToLongFunction;

/**
 * Something that a {@link Probe} can read. A port has the name that it has in the Verilog.
 *
 * @param chunk gives the value 64 bits at a time, the lowest first
 */
public record Signal(Side side, String name, int width, IntToLongFunction chunk) {
    /** Where a signal is. */
    public enum Side {
        INPUT,
        OUTPUT,
        INSIDE
    }

    public int chunks() {
        return (width + Long.SIZE - 1) / Long.SIZE;
    }
}
