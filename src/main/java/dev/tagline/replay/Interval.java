package dev.tagline.replay;

import dev.tagline.cache.Counts;
import java.util.OptionalLong;
import java.util.SortedMap;

/**
 * The counts of one stretch of a run.
 *
 * @param start how many accesses were counted before it
 * @param byMaster empty unless asked for
 * @param instructions empty if the trace counts none
 */
public record Interval(long start, Counts counts, SortedMap<Integer, Counts> byMaster, OptionalLong instructions) {}
