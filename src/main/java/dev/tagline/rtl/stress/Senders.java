package dev.tagline.rtl.stress;

import dev.tagline.cache.Geometry;
import dev.tagline.register.Bits;
import dev.tagline.rtl.Hardware;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import java.util.SplittableRandom;

/**
 * Makes up all of an access but its line: kind, bytes, master and PC. A burst comes mostly from one of a few senders, so
 * that a policy which predicts by sender has something to learn.
 */
final class Senders {
    private static final int COUNT = 6;

    private final Geometry geometry;
    private final int sectorBytes;
    private final SplittableRandom dice;
    private final ReadOptions columns;
    private final int[] masters;
    private final long[] pcs;
    private int usual;
    private int writePercent;

    Senders(Hardware hardware, SplittableRandom dice) {
        this.dice = dice;
        geometry = hardware.geometry();
        sectorBytes = hardware.organisation().sectorBytes(geometry);
        columns = ReadOptions.defaults(geometry.lineBytes())
                .withMasters()
                .withSizes()
                .withKindColumn()
                .withPcs();
        masters = dice.ints(COUNT).toArray();
        pcs = dice.longs(COUNT).toArray();
    }

    Batch newBurst(int percentOfWrites) {
        writePercent = percentOfWrites;
        usual = dice.nextInt(COUNT);
        if (dice.nextInt(64) == 0) {
            masters[usual] = dice.nextInt();
            pcs[usual] = dice.nextLong();
        }
        return new Batch(columns);
    }

    /** Half of the accesses cover whole sectors, and the others any bytes. */
    void add(Batch burst, long line) {
        int unit = dice.nextBoolean() ? sectorBytes : 1;
        int units = geometry.lineBytes() / unit;
        int first = dice.nextInt(units);
        int count = 1 + dice.nextInt(1 + dice.nextInt(units - first));
        long address = (line | (long) first * unit) & Bits.low(geometry.addressBits());
        int sender = dice.nextInt(8) == 0 ? dice.nextInt(COUNT) : usual;
        burst.add(address, kind(), masters[sender], 0, count * unit, pcs[sender]);
    }

    private int kind() {
        boolean plain = dice.nextInt(4) > 0;
        if (dice.nextInt(100) < writePercent) {
            return plain ? Purpose.WRITE : Purpose.WRITE_BACK;
        }
        return plain ? Purpose.READ : dice.nextBoolean() ? Purpose.FETCH : Purpose.PREFETCH;
    }
}
