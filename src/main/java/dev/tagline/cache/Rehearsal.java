package dev.tagline.cache;

import java.util.SplittableRandom;

/**
 * Shows the JIT every path of a policy before a long run, in a tiny cache that is thrown away.
 *
 * <p>A real cache starts cold and evicts nothing for a while. Compiled from that alone, its loop would be discarded and
 * compiled again at the first eviction, the first ageing, the first ghost hit, and so on.
 */
final class Rehearsal {
    private static final int SETS = 4;
    private static final int ACCESSES = 3000;

    private Rehearsal() {}

    static void of(Cache real) {
        Geometry shape = real.geometry();
        int sets = Math.min(SETS, shape.sets());
        SplittableRandom dice = new SplittableRandom(1);
        try (Cache cache = real.emptyTwin(new Geometry(sets, shape.ways(), 1, Integer.SIZE))) {
            for (int i = 0; i < ACCESSES; i++) {
                // Scattered lines, from working sets of one to sixteen times the cache.
                int line = dice.nextInt((sets * shape.ways()) << dice.nextInt(5));
                cache.access(Integer.toUnsignedLong(line * 0x9E37_79B9), i & 1);
            }
        }
    }
}
