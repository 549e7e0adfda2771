package dev.tagline.pipeline;

import dev.tagline.register.Bits;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/** Counts the entries that have passed one point of a queue. It has a bit to spare, which tells full from empty. */
public final class Pointer {
    private final Register count;
    private final int countMask;
    private final int entryMask;

    Pointer(Registers registers, String name, int depth) {
        count = registers.register(name, bits(depth));
        countMask = (int) Bits.low(bits(depth));
        entryMask = rows(depth) - 1;
    }

    static int bits(int depth) {
        return Bits.toHold(rows(depth));
    }

    /** The rows that a queue goes round: a power of two, so that wrapping costs the host nothing. */
    public static int rows(int depth) {
        return 1 << Bits.toHold(depth - 1);
    }

    int count() {
        return (int) count.get();
    }

    /** The row of the next entry to pass. */
    int entry() {
        return count() & entryMask;
    }

    /** The row of the entry that passed last. */
    int lastEntry() {
        return (count() - 1) & entryMask;
    }

    /** How many entries have passed this pointer but not a later one. */
    int aheadOf(Pointer later) {
        return (count() - later.count()) & countMask;
    }

    void step() {
        count.add(1);
    }

    void catchUpWith(Pointer earlier) {
        count.set(earlier.count());
    }
}
