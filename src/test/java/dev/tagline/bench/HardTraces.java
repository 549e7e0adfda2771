package dev.tagline.bench;

import dev.tagline.cache.Geometry;
import dev.tagline.trace.Batch;
import java.util.Random;

/** Traces that are hard on a pipeline. */
public final class HardTraces {
    private HardTraces() {}

    /**
     * Bursts that hammer one line, or one set, or range over twice the cache, with a pause now and then. The second half
     * has tags of every width that the geometry allows.
     */
    public static Batch of(Geometry geometry, int accesses, Random dice) {
        Batch trace = new Batch();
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
                long address = high | geometry.address(set, tag) | dice.nextInt(geometry.lineBytes());
                trace.add(address, dice.nextInt(5) < 2, 0x78 + dice.nextInt(3), time);
            }
        }
        return trace;
    }
}
