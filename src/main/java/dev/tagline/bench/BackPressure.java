package dev.tagline.bench;

import dev.tagline.pipeline.Words;

/**
 * Random hesitation on all four channels. Each choice depends only on the seed, the channel and the cycle, so it is the
 * same whether or not the cycles before it were skipped.
 *
 * @param percent the chance that a channel is held back in a cycle
 * @param inSpells whether each channel also has spells in which it is never held back, and spells in which it always is
 */
public record BackPressure(int percent, long seed, boolean inSpells) {
    public static final BackPressure NONE = new BackPressure(0, 1);
    public static final int MOST_PERCENT = 95;

    private static final int SPELL_CYCLES = 32;

    public BackPressure(int percent, long seed) {
        this(percent, seed, false);
    }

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
        return percent > 0 && roll(wire, cycle) < (inSpells ? percentInSpell(wire, cycle) : percent);
    }

    /** Of a channel's spells, a fifth are blocked, two fifths are free, and the rest have the usual chance. */
    private int percentInSpell(int wire, long cycle) {
        long roll = roll(wire, -1 - cycle / SPELL_CYCLES);
        return roll < 20 ? 100 : roll < 60 ? 0 : percent;
    }

    /** From 0 to 99. */
    private long roll(int wire, long moment) {
        return (Words.scrambled(Words.scrambled(seed << 8 | wire) + moment) >>> 1) % 100;
    }
}
