package dev.tagline.bench;

import dev.tagline.pipeline.Words;

/**
 * Random hesitation on all four channels. Each choice depends only on the seed, the channel and the cycle, so it is the
 * same whether or not the cycles before it were skipped.
 *
 * @param percent the chance that a channel is held back in a cycle
 */
public record BackPressure(int percent, long seed) {
    public static final BackPressure NONE = new BackPressure(0, 1);
    public static final int MOST_PERCENT = 95;

    /** The ready wire, or 0 if it is held back in this cycle. */
    int ready(int wire, long cycle) {
        return holds(wire, cycle) ? 0 : wire;
    }

    /** The first cycle, from this one on, in which the valid wire may rise. */
    long delayed(int wire, long cycle) {
        long rise = cycle;
        while (holds(wire, rise)) {
            rise++;
        }
        return rise;
    }

    private boolean holds(int wire, long cycle) {
        return percent > 0 && (Words.scrambled(Words.scrambled(seed << 8 | wire) + cycle) >>> 1) % 100 < percent;
    }
}
