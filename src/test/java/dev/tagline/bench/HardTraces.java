package dev.tagline.bench;

import dev.tagline.cache.Geometry;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import java.util.Random;

/** Traces that are hard on a pipeline. */
public final class HardTraces {
    private HardTraces() {}

    /**
     * Bursts that hammer one line, or one set, or range over twice the cache, with a pause now and then. The second half
     * has tags of every width that the geometry allows. Half of the accesses cover an aligned block, and the rest any bytes.
     */
    public static Batch of(Geometry geometry, int accesses, Random dice) {
        Batch trace = new Batch(ReadOptions.defaults(1)
                .withMasters()
                .withTimes()
                .withSizes()
                .withKindColumn()
                .withPcs());
        double time = 0;
        while (trace.size() < accesses) {
            int kind = dice.nextInt(4);
            int set = dice.nextInt(geometry.sets());
            int tag = dice.nextInt(2 * geometry.ways());
            long high = trace.size() > accesses / 2 && dice.nextInt(4) == 0 ? 1L << (geometry.addressBits() - 1) : 0;
            for (int burst = 1 + dice.nextInt(30); burst > 0; burst--) {
                set = kind < 2 ? set : dice.nextInt(geometry.sets());
                tag = kind < 1 ? tag : dice.nextInt(kind == 3 ? geometry.ways() : 2 * geometry.ways() + 1);
                time += dice.nextInt(40) == 0 ? dice.nextInt(200) : dice.nextInt(3) * 0.5;
                int block = 1 << dice.nextInt(Integer.numberOfTrailingZeros(geometry.lineBytes()) + 1);
                boolean isAligned = dice.nextBoolean();
                int offset = dice.nextInt(geometry.lineBytes()) & (isAligned ? -block : -1);
                trace.add(
                        high | geometry.address(set, tag) | offset,
                        dice.nextInt(Purpose.PREFETCH + 1),
                        0x78 + dice.nextInt(3),
                        time,
                        isAligned ? block : dice.nextInt(2 * block),
                        0x400 + 4 * dice.nextInt(6));
            }
        }
        return trace;
    }
}
