package dev.tagline.levels;

import dev.tagline.cache.Geometry;
import dev.tagline.engine.Blueprint;
import dev.tagline.trace.Purpose;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes out the accesses that cannot change a first level: those to the line that their set used last, unless they make
 * it dirty. They all hit, and they are nearly all of a program's accesses. The idea is known as trace stripping.
 */
final class Sieve {
    /** The policies to which a second use of a set's latest line means nothing. */
    private static final List<String> INDIFFERENT = List.of("lru", "fifo", "plru", "rand");

    /** For each cache. Further sets share entries, which only lets more accesses through. */
    private static final int ENTRIES = 256;

    /** Stands for no line, as the number of one that is at least {@link #SHORTEST_LINE} long stays below this. */
    private static final long UNUSED = 1L << 62;

    private static final int SHORTEST_LINE = 8;
    private static final int ENTRY_SHIFT = 8;
    private static final int DEMAND_SHIFT = 24;

    /** The route of accesses that no entry can satisfy. */
    private static final int KEEP_ALL = 2 << DEMAND_SHIFT | Integer.numberOfTrailingZeros(SHORTEST_LINE);

    /** For each {@link Purpose}, a 1 in its part of {@link #takenOut}. */
    private static final long[] ONE_OF_KIND = {1, 1L << 16, 1L << 32, 1L << 48, 1, 0, 0, 0};

    /** The indexes of the accesses that the latest sifting kept. */
    final int[] kept;

    /**
     * For each {@link Purpose}, what is known of its cache: log2 of the line in the low byte; above that, the bits of a
     * line's number that choose an entry, with {@link #ENTRIES} for a cache of fetches; and at the top its demand, which is
     * 0 if the line need only be the latest, and 1 if it must also be dirty.
     */
    private final int[] routes = new int[1 << Purpose.BITS];

    /** Twice the number of each set's latest line, plus 1 if that is known to be dirty. */
    private final long[] latest = new long[2 * ENTRIES];

    /** How many accesses the latest sifting took out, in 16 bits for each kind. A prefetch counts as a read. */
    private long takenOut;

    /** A kind of access whose level is absent, or does not suit a sieve, is always kept. */
    Sieve(@Nullable LevelSpec ofFetches, @Nullable LevelSpec ofData, boolean isUnified, int mostAtOnce) {
        kept = new int[mostAtOnce];
        Arrays.fill(routes, route(ofData));
        routes[Purpose.FETCH] = route(ofFetches) | (isUnified ? 0 : ENTRIES << ENTRY_SHIFT);
        routes[Purpose.WRITE] += 1 << DEMAND_SHIFT;
        routes[Purpose.WRITE_BACK] += 1 << DEMAND_SHIFT;
        Arrays.fill(latest, UNUSED);
    }

    /** Whether any of a level's accesses can be taken out. */
    static boolean suits(@Nullable LevelSpec level) {
        if (level == null) {
            return false;
        }
        Blueprint cache = level.cache();
        return INDIFFERENT.contains(cache.policy().name())
                && !cache.policy().isPlugin()
                && !cache.writePolicy().through()
                && cache.writePolicy().allocate()
                && cache.organisation().sectors(cache.geometry()) == 1
                && level.lineBytes() >= SHORTEST_LINE
                && !cache.prefetch().isOn()
                && !cache.classifies();
    }

    private static int route(@Nullable LevelSpec level) {
        if (level == null || !suits(level)) {
            return KEEP_ALL;
        }
        Geometry geometry = level.cache().geometry();
        // An entry must see every access to its sets, so only bits that all the lines of a set share may choose it.
        int entries = level.cache().organisation().xorIndex() ? 1 : Integer.lowestOneBit(geometry.sets());
        return (Math.min(ENTRIES, entries) - 1) << ENTRY_SHIFT | Integer.numberOfTrailingZeros(geometry.lineBytes());
    }

    /** Keeps those of fewer than 2^16 accesses that may change a cache, and returns their number. */
    int sift(long[] addresses, byte[] kinds, int from, int to) {
        int count = 0;
        long out = 0;
        for (int i = from; i < to; i++) {
            int kind = kinds[i] & (ONE_OF_KIND.length - 1);
            int route = routes[kind];
            // A shift reads only the lowest six bits of its distance.
            long line = addresses[i] >>> route;
            int entry = ((int) line | ENTRIES) & (route >>> ENTRY_SHIFT) & (2 * ENTRIES - 1);
            // This is 0 if the entry is this line and dirty, 1 if it is this line, and otherwise more.
            long shortfall = latest[entry] ^ (2 * line + 1);
            if (shortfall + (route >>> DEMAND_SHIFT) <= 1) {
                out += ONE_OF_KIND[kind];
            } else {
                latest[entry] = 2 * line + (kind & Purpose.WRITE);
                kept[count++] = i;
            }
        }
        takenOut = out;
        return count;
    }

    /** How many accesses of a kind the latest sifting took out. Prefetches are among the reads. */
    int takenOut(int kind) {
        return (char) (takenOut >>> (kind * Short.SIZE));
    }
}
