package dev.tagline.cache;

/**
 * What a stretch of accesses did. A prefetch is no access, but its eviction, write-back and traffic are counted.
 *
 * @param sectorsRead from memory; like {@code sectorsWritten}, counted only where {@link Organisation#needsSizes}
 */
public record Counts(
        long reads,
        long writes,
        long readHits,
        long writeHits,
        long writebacks,
        long readBypasses,
        long writeBypasses,
        long evictions,
        long sectorMisses,
        long sectorsRead,
        long sectorsWritten,
        long prefetches,
        long prefetchFills,
        long compulsory,
        long capacity,
        long conflict) {
    public static final Counts ZERO = ofHits(0, 0);

    /** Accesses that all hit, and moved nothing. */
    public static Counts ofHits(long reads, long writes) {
        return new Counts(reads, writes, reads, writes, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    public Counts plus(Counts more) {
        return new Counts(
                reads + more.reads,
                writes + more.writes,
                readHits + more.readHits,
                writeHits + more.writeHits,
                writebacks + more.writebacks,
                readBypasses + more.readBypasses,
                writeBypasses + more.writeBypasses,
                evictions + more.evictions,
                sectorMisses + more.sectorMisses,
                sectorsRead + more.sectorsRead,
                sectorsWritten + more.sectorsWritten,
                prefetches + more.prefetches,
                prefetchFills + more.prefetchFills,
                compulsory + more.compulsory,
                capacity + more.capacity,
                conflict + more.conflict);
    }

    public long misses() {
        return accesses() - hits();
    }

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

    /** Lines read from memory, where every transfer is a line: every fill, and every read that bypasses. */
    public long memoryReads() {
        return accesses() - hits() - writeBypasses + prefetchFills;
    }

    /** Lines written to memory, where every transfer is a line: write-backs, and the writes that the cache does not keep. */
    public long memoryWrites(WritePolicy policy) {
        return writebacks + (policy.through() ? writes : writeBypasses);
    }
}
