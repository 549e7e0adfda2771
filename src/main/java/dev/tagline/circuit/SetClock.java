package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ram;

/**
 * Saturating ages, kept as time stamps so that a reference steps one counter and not every age in its set.
 *
 * <p>Ages have <i>b</i> bits and stamps one more. The present is 2^<i>b</i> plus the set's clock, so a stamp of 0 is
 * always <i>never</i>. When the clock wraps, every stamp of the set must be rebased: it loses 2^<i>b</i>, down to 0.
 */
public final class SetClock {
    private final int ageBits;
    private final long epoch;
    private final Ram clock;

    public SetClock(Wiring wiring, int ageBits) {
        this.ageBits = ageBits;
        epoch = 1L << ageBits;
        clock = wiring.perSet("clock", ageBits);
    }

    public int stampBits() {
        return ageBits + 1;
    }

    /** Counts a reference, and returns whether the stamps must now be rebased. */
    public boolean tick(int set) {
        long next = clock.get(set) + 1;
        clock.set(set, next);
        return next == epoch;
    }

    public long now(int set) {
        return epoch + clock.get(set);
    }

    /** The latest stamp whose age has saturated. */
    public long never(int set) {
        return now(set) - Bits.low(ageBits);
    }

    public long rebased(long stamp) {
        return Math.max(0, stamp - epoch);
    }

    void rebase(int set, Planes stamps) {
        stamps.setAll(set, stamps.waysBelow(set, epoch), epoch);
        stamps.addToAll(set, -epoch);
    }

    /** Those of the ways with the greatest age. Saturated ages are equal, whatever their stamps. */
    public long oldest(int set, Planes stamps, long among) {
        long never = never(set);
        // Stamps of this epoch need no comparing, and their top bit tells them.
        long suspects = never < epoch ? among & stamps.waysBelow(set, epoch) : among;
        long saturated = suspects == 0 ? 0 : suspects & ~stamps.waysAbove(set, never);
        return saturated != 0 ? saturated : stamps.waysWithMinimum(set, among);
    }
}
