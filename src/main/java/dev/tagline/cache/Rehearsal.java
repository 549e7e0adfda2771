package dev.tagline.cache;

import dev.tagline.register.Bits;
import dev.tagline.trace.Purpose;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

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
    private static final int ACCESSES = 4400;
    private static final int STRETCH = 400;

    /** A run's caches mostly have one shape, and working out its addresses is slow before anything is compiled. */
    private static volatile @Nullable Script latest;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Script(Geometry shape, long[] addresses) {
        /** The first call of a record's own equals takes longer than a rehearsal. */
        boolean suits(Geometry other) {
            return shape.sets() == other.sets()
                    && shape.ways() == other.ways()
                    && shape.lineBytes() == other.lineBytes()
                    && shape.addressBits() == other.addressBits();
        }
    }

    private Rehearsal() {}

    static void of(Cache real, boolean byVector) {
        perform(real, byVector, ACCESSES);
        // The JIT starts to watch a method only after some calls, so it has missed the filling of empty ways.
        perform(real, byVector, STRETCH);
    }

    private static void perform(Cache real, boolean byVector, int accesses) {
        try (Cache cache = standInFor(real)) {
            // Vectors are slow until they are compiled, so they take only a few turns.
            Lookup[] lookups = {new Lookup(cache, false), new Lookup(cache, byVector)};
            long[] addresses = addressesFor(cache);
            int guess = lookups[0].guess(addresses[0]);
            for (int i = 0; i + 1 < accesses; i++) {
                Lookup lookup = lookups[i % 64 == 0 ? 1 : 0];
                int way = lookup.confirm(addresses[i], guess);
                guess = lookup.carry(lookup.guess(addresses[i + 1]), addresses[i + 1], addresses[i], way);
                cache.present(i % (Purpose.PREFETCH + 1), i % 3, i % 7);
                cache.access(addresses[i], i & 1, 1 << (i % 8), way, (i & 2) == 0);
            }
        }
    }

    public static Cache standInFor(Cache real) {
        Geometry shape = real.geometry();
        return real.emptyTwin(
                new Geometry(Math.min(SETS, shape.sets()), shape.ways(), shape.lineBytes(), Integer.SIZE));
    }

    /**
     * Scattered lines. Stretches that draw on up to sixteen times the cache take turns with stretches that loop over
     * as many lines as it holds, so that every line of a set is hit and the set must age. The array is shared.
     */
    public static long[] addressesFor(Cache standIn) {
        Script script = latest;
        if (script == null || !script.suits(standIn.geometry())) {
            script = new Script(standIn.geometry(), addressesFor(standIn.geometry()));
            latest = script;
        }
        return script.addresses;
    }

    private static long[] addressesFor(Geometry shape) {
        int lines = shape.sets() * shape.ways();
        SplittableRandom dice = new SplittableRandom(1);
        long[] addresses = new long[ACCESSES];
        for (int i = 0; i < ACCESSES; i++) {
            int line = i / STRETCH % 2 == 0 ? dice.nextInt(lines << dice.nextInt(5)) : i % lines;
            addresses[i] = i % 16 == 15 ? addresses[i - 1 - dice.nextInt(2)] : scattered(line, shape);
        }
        return addresses;
    }

    private static long scattered(int line, Geometry shape) {
        long tag = Integer.toUnsignedLong(line / shape.sets() * 0x9E37_79B9) & Bits.low(shape.tagBits());
        return shape.address(line % shape.sets(), tag) & Bits.low(shape.addressBits());
    }
}
