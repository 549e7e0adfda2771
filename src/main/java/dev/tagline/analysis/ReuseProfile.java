package dev.tagline.analysis;

import java.util.SortedMap;

/**
 * What one pass over a trace found.
 *
 * @param footprint the number of distinct lines
 * @param masters the accesses by master id
 */
public record ReuseProfile(
        int lineBytes, long accesses, long writes, int footprint, SortedMap<Integer, Long> masters, ReuseCurve curve) {
    public long footprintBytes() {
        return (long) footprint * lineBytes;
    }
}
