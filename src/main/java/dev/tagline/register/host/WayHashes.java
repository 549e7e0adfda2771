package dev.tagline.register.host;

/**
 * One hash byte for each way of each set: the host's stand-in for a comparator per way. They are in an array, because
 * that is the one place from which every version of the Vector API can load.
 */
public final class WayHashes {
    /** Lets a whole vector be read from the last row. */
    private static final int PADDING = Long.SIZE;

    /** Just over 2^24, so that neighbouring tags never share a hash, while every higher bit still counts. */
    private static final int MULTIPLIER = 0x0101_3C6F;

    /** Far from the hash of the tag 0, which is what a way that was never written holds. */
    private static final byte UNWRITTEN = (byte) 0x80;

    private final byte[] hashes;
    private final int sets;
    private final int ways;
    private final int words;
    private final int stride;
    private final boolean wideTags;
    private final long usedMarks;

    public WayHashes(int sets, int ways, int tagBits, Floorplan floorplan) {
        this.sets = sets;
        this.ways = ways;
        words = (ways + Long.BYTES - 1) / Long.BYTES;
        wideTags = tagBits > Integer.SIZE;
        stride = floorplan.placeOnHeap(sets * ways) ? ways : 0;
        hashes = new byte[sets * stride + PADDING];
        OffHeap.fill(hashes, UNWRITTEN);
        long marks = 0;
        for (int way = 0; way < ways; way++) {
            marks |= 1L << (way % Long.BYTES * Byte.SIZE + 7 - way / Long.BYTES);
        }
        usedMarks = marks;
    }

    /** One way that may hold the tag; the number of ways, or more, if none does. */
    public int guess(int set, long tag, boolean byVector) {
        if (byVector) {
            return VectorMatch.first(hashes, start(set), ways, (byte) hash(tag));
        }
        long marks = candidates(set, tag);
        return firstOf(marks) | (Long.numberOfTrailingZeros(marks) & Long.SIZE);
    }

    /** A mark for every way that may hold the tag: bit 8b + 7 - w stands for byte b of the row's word w. */
    public long candidates(int set, long tag) {
        long start = start(set);
        long pattern = HashBytes.inEveryByte(hash(tag));
        long marks = 0;
        for (int word = 0; word < words; word++) {
            long differences = OffHeap.readWord(hashes, start + (long) word * Long.BYTES) ^ pattern;
            marks |= HashBytes.topsOfZeroBytes(differences) >>> word;
        }
        return marks & usedMarks;
    }

    /** The way that the lowest mark stands for. */
    public static int firstOf(long candidates) {
        int bit = Long.numberOfTrailingZeros(candidates);
        return (~bit & 7) << 3 | bit >>> 3;
    }

    public void set(int set, int way, long tag) {
        hashes[start(set) + way] = (byte) hash(tag);
    }

    public void copyFrom(WayHashes twin) {
        System.arraycopy(twin.hashes, 0, hashes, 0, hashes.length);
    }

    /** A tag that fits 32 bits has the same hash however wide the registers are. */
    private int hash(long tag) {
        return ((int) (wideTags ? tag ^ tag >>> Integer.SIZE : tag) * MULTIPLIER) >>> 24;
    }

    private int start(int set) {
        if (set < 0 || set >= sets) {
            throw new IndexOutOfBoundsException("row " + set + " of " + sets);
        }
        return set * stride;
    }
}
