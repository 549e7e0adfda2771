package dev.tagline.bench;

import java.util.Arrays;

/** How often each small whole number has occurred, exactly. */
final class Histogram {
    private long[] counts;

    /** It grows when a value is not under this first bound. */
    Histogram(int bound) {
        counts = new long[bound];
    }

    void add(int value, long times) {
        if (value >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * value);
        }
        counts[value] += times;
    }

    void clear() {
        Arrays.fill(counts, 0);
    }

    long total() {
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return total;
    }

    double mean() {
        double sum = 0;
        for (int value = 0; value < counts.length; value++) {
            sum += (double) value * counts[value];
        }
        return sum / Math.max(1, total());
    }

    /** The least value that at least this percentage of all are no greater than; 100 gives the greatest. */
    int percentile(int percent) {
        long total = total();
        long mayExceed = total / 100 * (100 - percent) + total % 100 * (100 - percent) / 100;
        int value = counts.length - 1;
        for (long above = counts[value]; value > 0 && above <= mayExceed; above += counts[value]) {
            value--;
        }
        return value;
    }
}
