package dev.tagline.pipeline;

import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/**
 * The write-backs that MSHRs owe. A dirty line that loses its way while its fill is in flight cannot be written back yet,
 * so its MSHR does that after its last target.
 */
final class Debts {
    private final Ram dirty;
    private final Register paying;

    /** The lines owed, side by side in no order: the host's stand-in for a comparator per MSHR. */
    private final Ram lines;

    private final Register count;

    Debts(Registers registers, int rows, int sectors) {
        dirty = registers.ram("debt.dirty", rows, sectors);
        paying = registers.register("debt.paying", 1);
        lines = registers.aids().ram("debt.lines", rows, Long.SIZE);
        count = registers.aids().register("debt.count", Bits.toHold(rows));
    }

    int count() {
        return (int) count.get();
    }

    void add(int mshr, long line, long sectors) {
        dirty.set(mshr, sectors);
        lines.set(count(), line);
        count.add(1);
    }

    /** Whether memory's copy of a line is still out of date. */
    boolean includes(long line) {
        return placeOf(line) < count();
    }

    /** The sectors that an MSHR must write back, which may be none. */
    long of(int mshr) {
        return dirty.get(mshr);
    }

    /** Whether the oldest MSHR has only its write-back left. */
    boolean isPaying() {
        return paying.get() != 0;
    }

    void startPaying() {
        paying.set(1);
    }

    void finishPaying(int mshr, long line) {
        lines.set(placeOf(line), lines.get(count() - 1));
        count.add(-1);
        dirty.set(mshr, 0);
        paying.set(0);
    }

    private int placeOf(long line) {
        int place = 0;
        while (place < count() && lines.get(place) != line) {
            place++;
        }
        return place;
    }
}
