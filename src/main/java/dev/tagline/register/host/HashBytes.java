package dev.tagline.register.host;

/**
 * One hash byte for each entry of a row, compared eight to a word: the host's stand-in for a comparator per entry.
 *
 * <p>Entries come in groups of up to 64. A group's bytes are dealt across its words, so that shifting each word's
 * matches a little and merging them leaves the entries in order, evenly spaced in one {@code long}.
 */
public final class HashBytes {
    public static final int GROUP = Long.SIZE;

    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long TOPS = 0x8080_8080_8080_8080L;

    /** Just over 2^56, so that neighbouring tags never share a hash, while every higher bit still counts. */
    private static final long MULTIPLIER = 0x0101_3C6E_F372_FE95L;

    private final Placement place;
    private final int words;
    private final int wordsLog;
    private final int spacingLog;
    private final long usedEntries;

    public HashBytes(int rows, int entries, Floorplan floorplan) {
        place = floorplan.place(rows, (entries + GROUP - 1) / GROUP * wordsFor(entries) * Long.BYTES);
        words = wordsFor(entries);
        wordsLog = Integer.numberOfTrailingZeros(words);
        spacingLog = 3 - wordsLog;
        usedEntries = -1L >>> -(Math.min(entries, GROUP) << spacingLog);
    }

    /** The entries of a group that may hold the key, in the form that {@link #firstOf} reads. */
    public long candidates(int row, int group, long key) {
        long address = place.address(row) + (long) group * GROUP;
        long pattern = inEveryByte(hash(key));
        int spacing = 1 << spacingLog;
        long candidates = 0;
        for (int word = 0; word < words; word++) {
            long differences = OffHeap.read(address + (long) word * Long.BYTES, Long.BYTES) ^ pattern;
            candidates = (candidates >>> spacing) | topsOfZeroBytes(differences);
        }
        return (candidates >>> (spacing - 1)) & usedEntries;
    }

    public void copyFrom(HashBytes twin) {
        place.copyFrom(twin.place);
    }

    public int firstOf(long candidates) {
        return Long.numberOfTrailingZeros(candidates) >>> spacingLog;
    }

    public void set(int row, int entry, long key) {
        int inGroup = entry & (GROUP - 1);
        int offset = (entry - inGroup) + (inGroup & (words - 1)) * Long.BYTES + (inGroup >>> wordsLog);
        OffHeap.write(place.address(row) + offset, 1, hash(key));
    }

    /** The key 0 hashes to 0xFE, so an entry never written, whose key and hash are both 0, matches nothing. */
    private static long hash(long key) {
        return (~key * MULTIPLIER) >>> 56;
    }

    static long inEveryByte(long hash) {
        return hash * ONES;
    }

    /** May also mark a byte of 1 above a zero byte, which only adds a candidate. */
    static long topsOfZeroBytes(long word) {
        return (word - ONES) & ~word & TOPS;
    }

    private static int wordsFor(int entries) {
        return OffHeap.wordBytes(Math.min(entries, GROUP));
    }
}
