package dev.tagline.cache;

/** What a stretch of accesses did. */
public record Counts(
        long reads,
        long writes,
        long readHits,
        long writeHits,
        long writebacks,
        long readBypasses,
        long writeBypasses) {
    public static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0);

    public long accesses() {
        return reads + writes;
    }

    public long hits() {
        return readHits + writeHits;
    }

    public long bypasses() {
        return readBypasses + writeBypasses;
    }

    public double hitRate() {
        return accesses() == 0 ? 0 : (double) hits() / accesses();
    }

    /** Lines read from memory: every fill, and every read that bypasses. */
    public long memoryReads() {
        return accesses() - hits() - writeBypasses;
    }

    /** Transfers to memory, each counted as a line: write-backs, and the writes that the cache does not keep. */
    public long memoryWrites(WritePolicy policy) {
        return writebacks + (policy.through() ? writes : writeBypasses);
    }
}
