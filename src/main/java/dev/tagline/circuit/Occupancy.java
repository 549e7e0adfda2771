package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;

/**
 * Hawkeye's OPTgen, which finds Belady's decisions after the event. For each recent moment of a sampled set, it counts
 * the lines that Belady's bound was then keeping. The bound would have kept a line from one use to the next if there was
 * room at every moment between them.
 */
public final class Occupancy {
    /** The authors leave two ways out, for lines that the real cache must hold although the bound would bypass them. */
    private static final int SPARE_WAYS = 2;

    private final Ram kept;
    private final int moments;
    private final int capacity;

    public Occupancy(Wiring wiring, int slots) {
        int ways = wiring.geometry().ways();
        moments = 1 << momentBits(ways);
        capacity = Math.max(1, ways - SPARE_WAYS);
        kept = wiring.registers().ram("occupancy", slots, moments, Bits.toHold(capacity));
    }

    /** The log2 of how many moments are remembered: the sampler's history, rounded up to a power of two. */
    public static int momentBits(int ways) {
        return Bits.toHold(Sampler.HISTORY_PER_WAY * ways - 1);
    }

    /** Keeps a line through the {@code age} moments before now, if there is room, and returns whether there was. */
    public boolean tryToKeep(int slot, int now, int age) {
        if (age >= moments) {
            return false;
        }
        for (int time = now - age; time < now; time++) {
            if (kept.get(slot, fieldOf(time)) == capacity) {
                return false;
            }
        }
        for (int time = now - age; time < now; time++) {
            kept.set(slot, fieldOf(time), kept.get(slot, fieldOf(time)) + 1);
        }
        return true;
    }

    /** Starts the present moment, in the place of the oldest. */
    public void begin(int slot, int now) {
        kept.set(slot, fieldOf(now), 0);
    }

    private int fieldOf(int time) {
        return time & (moments - 1);
    }
}
