package dev.tagline.cache;

/**
 * What one access did, as flags in a byte. Where sizes matter ({@link Organisation#needsSizes}), the next two bytes
 * count the sectors that it read from memory and wrote to it. A miss with neither {@link #BYPASS} nor {@link
 * #SECTOR_MISS} filled a line. The highest byte has the extras, which only a cache that prefetches or classifies sets.
 */
public final class Outcome {
    public static final int WRITE = 1;
    public static final int HIT = 2;
    public static final int WRITEBACK = 4;
    public static final int BYPASS = 8;
    /** It replaced a valid line. */
    public static final int EVICTION = 16;
    /** Its line was there, but not every sector that it touches. */
    public static final int SECTOR_MISS = 32;

    static final int EXTRAS_SHIFT = 24;

    /** It started a prefetch, whose traffic is counted with its own. */
    public static final int PREFETCH = 1 << EXTRAS_SHIFT;
    /** The prefetched sector was absent. */
    public static final int PREFETCH_FILL = 2 << EXTRAS_SHIFT;

    public static final int PREFETCH_EVICTION = 4 << EXTRAS_SHIFT;
    public static final int PREFETCH_WRITEBACK = 8 << EXTRAS_SHIFT;
    public static final int COMPULSORY = 16 << EXTRAS_SHIFT;
    public static final int CAPACITY = 32 << EXTRAS_SHIFT;
    public static final int CONFLICT = 64 << EXTRAS_SHIFT;

    private Outcome() {}

    /** An access's outcome, with that of the prefetch that it started added in. */
    public static int withPrefetch(int outcome, int ofPrefetch) {
        return (outcome + traffic(sectorsRead(ofPrefetch), sectorsWritten(ofPrefetch)))
                | PREFETCH
                | ((ofPrefetch & HIT) == 0 ? PREFETCH_FILL : 0)
                | ((ofPrefetch & EVICTION) != 0 ? PREFETCH_EVICTION : 0)
                | ((ofPrefetch & WRITEBACK) != 0 ? PREFETCH_WRITEBACK : 0);
    }

    public static int traffic(int sectorsRead, int sectorsWritten) {
        return sectorsRead << Byte.SIZE | sectorsWritten << Short.SIZE;
    }

    public static int sectorsRead(int outcome) {
        return outcome >>> Byte.SIZE & 0xFF;
    }

    public static int sectorsWritten(int outcome) {
        return outcome >>> Short.SIZE & 0xFF;
    }
}
