package dev.tagline.replay;

/**
 * What to count.
 *
 * @param warmup how many accesses at the start count for nothing, as they enter the first level
 * @param byMaster whether to count each master apart as well; the trace must be read with its masters
 * @param overTime whether to keep a timeline
 * @param interval how many accesses of the cache under study make a stretch that is counted apart as well; 0 for none
 */
public record Counting(long warmup, boolean byMaster, boolean overTime, long interval) {
    public Counting(long warmup, boolean byMaster, boolean overTime) {
        this(warmup, byMaster, overTime, 0);
    }
}
