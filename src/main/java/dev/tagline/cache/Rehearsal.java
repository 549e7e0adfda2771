package dev.tagline.cache;

import dev.tagline.trace.Purpose;
import java.util.SplittableRandom;

/**
 * Shows the JIT every path of a policy before a long run, in a tiny cache that is thrown away.
 *
 * <p>A real cache starts cold and evicts nothing for a while. Compiled from that alone, its loop would be discarded and
 * compiled again at the first eviction, the first ageing, the first ghost hit, and so on.
 */
public final class Rehearsal {
    /** A run of so many accesses or more repays a rehearsal. */
    public static final int LONG_RUN = 20_000;

    private static final int SETS = 4;
    private static final int ACCESSES = 3000;

    private Rehearsal() {}

    static void of(Cache real) {
        try (Cache cache = standInFor(real)) {
            long[] addresses = addressesFor(cache);
            for (int i = 0; i < addresses.length; i++) {
                cache.present(i % (Purpose.PREFETCH + 1), i % 3, i % 7);
                cache.access(addresses[i], i & 1, 1 << (i % 8));
            }
        }
    }

    public static Cache standInFor(Cache real) {
        Geometry shape = real.geometry();
        return real.emptyTwin(
                new Geometry(Math.min(SETS, shape.sets()), shape.ways(), shape.lineBytes(), Integer.SIZE));
    }

    /** Scattered lines, from working sets of one to sixteen times the cache. */
    public static long[] addressesFor(Cache standIn) {
        int lines = standIn.geometry().sets() * standIn.geometry().ways();
        SplittableRandom dice = new SplittableRandom(1);
        long[] addresses = new long[ACCESSES];
        for (int i = 0; i < ACCESSES; i++) {
            addresses[i] = Integer.toUnsignedLong(dice.nextInt(lines << dice.nextInt(5)) * 0x9E37_79B9);
        }
        return addresses;
    }
}
