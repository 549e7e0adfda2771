package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;

/**
 * A run from one reset to the next.
 *
 * @param state what the registers and RAMs hold before the reset: one of the constants, or the seed of random values
 * @param resetCycles how long reset is held
 * @param noise the seed of what is driven wherever an input must not matter, or {@link #QUIET} for zeros
 * @param cutFrom the cycle in which the next reset comes, whatever is under way; at least 1
 * @param isAimed whether that reset waits for a cycle that {@link Aim} picks
 */
public record Episode(Conditions conditions, int state, int resetCycles, long noise, long cutFrom, boolean isAimed) {
    /** Whatever the episode before left there. */
    public static final int LEFT_OVER = -1;

    public static final int ZEROS = 0;
    public static final int ONES = 1;
    public static final int FIRST_RANDOM = 2;

    public static final long QUIET = 0;
    public static final long UNCUT = Long.MAX_VALUE;

    /** A whole run after power-up, as a trace gets. */
    static Episode plain(Conditions conditions) {
        return new Episode(conditions, FIRST_RANDOM, 1, QUIET, UNCUT, false);
    }
}
