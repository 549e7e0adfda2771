package dev.tagline.cache;

/**
 * What one access did, as flags in a byte. Where sizes matter ({@link Organisation#needsSizes}), the next two bytes
 * count the sectors that it read from memory and wrote to it. A miss with neither {@link #BYPASS} nor {@link
 * #SECTOR_MISS} filled a line.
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

    private Outcome() {}

    public static int traffic(int sectorsRead, int sectorsWritten) {
        return sectorsRead << Byte.SIZE | sectorsWritten << Short.SIZE;
    }

    public static int sectorsRead(int outcome) {
        return outcome >>> Byte.SIZE & 0xFF;
    }

    public static int sectorsWritten(int outcome) {
        return outcome >>> Short.SIZE;
    }
}
