package dev.tagline.replay;

/**
 * What to count.
 *
 * @param warmup how many accesses at the start count for nothing
 * @param byMaster whether to count each master apart as well; the trace must be read with its masters
 * @param overTime whether to keep a timeline
 */
public record Counting(long warmup, boolean byMaster, boolean overTime) {}
