package dev.tagline.analysis;

import java.util.ArrayList;
import java.util.List;

/**
 * The exact hits of a fully associative LRU cache at every size. An access hits in a cache of n lines just when its
 * reuse distance is below n, so the curve is the running sum of the histogram of distances.
 */
public final class ReuseCurve {
    /** At index d, the accesses whose distance is d or less. */
    private final long[] hitsUpTo;

    private final long accesses;

    /** Takes over the histogram. */
    ReuseCurve(long[] histogram, long accesses) {
        for (int distance = 1; distance < histogram.length; distance++) {
            histogram[distance] += histogram[distance - 1];
        }
        hitsUpTo = histogram;
        this.accesses = accesses;
    }

    public long hits(int lines) {
        return lines == 0 ? 0 : hitsUpTo[Math.min(lines, hitsUpTo.length) - 1];
    }

    public double hitRate(int lines) {
        return (double) hits(lines) / accesses;
    }

    /** 1, 2, 4 and so on, up to the first size that holds a footprint. */
    public static List<Integer> doublingSizes(int footprint) {
        List<Integer> sizes = new ArrayList<>(List.of(1));
        for (int lines = 1; lines < footprint; lines *= 2) {
            sizes.add(2 * lines);
        }
        return sizes;
    }
}
