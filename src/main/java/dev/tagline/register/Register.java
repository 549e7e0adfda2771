package dev.tagline.register;

import dev.tagline.common.Api;
import dev.tagline.register.host.Floorplan;
import dev.tagline.register.host.OffHeap;

/** One unsigned word of a fixed width, such as PSEL or the state of a generator. */
@Api
public final class Register extends Storage {
    private final long word;
    private final long mask;

    Register(int width, Floorplan floorplan) {
        super(floorplan.place(1, Long.BYTES));
        word = address(0);
        mask = Bits.low(width);
    }

    /** The value held. */
    public long get() {
        return OffHeap.read(word, Long.BYTES);
    }

    /** Stores as many of the value's low bits as the register has. */
    public void set(long value) {
        OffHeap.write(word, Long.BYTES, value & mask);
    }

    /** Adds to the value, wrapping round. */
    public void add(long amount) {
        set(get() + amount);
    }
}
