package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Register;

/**
 * A set duel that is slow to change sides, between a policy and a safer one. Falling back throws away what the policy
 * has gathered, so the other sets do it only once the policy's leaders have lost about as many hits as they hold lines.
 */
public final class Fallback {
    private static final int LEADS_POLICY = 0;
    private static final int LEADS_FALLBACK = 1;

    private final int periodBits;
    private final int roleMask;

    /** How many more fills the policy's leaders have made than the fallback's. Its top bit is the verdict. */
    private final Register deficit;

    private final long threshold;

    public Fallback(Wiring wiring) {
        int setBits = Bits.toHold(wiring.geometry().sets()) - 1;
        int wayBits = Bits.toHold(wiring.geometry().ways()) - 1;
        // Each side leads one set in 32, and in a large cache about 16 sets in all.
        periodBits = Math.max(5, setBits - 4);
        roleMask = (1 << periodBits) - 1;
        int thresholdBits = Math.max(4, Math.max(0, setBits - periodBits) + wayBits);
        threshold = 1L << thresholdBits;
        deficit = wiring.registers().register("deficit", thresholdBits + 1);
        deficit.set(threshold / 4);
    }

    /** Whether the set runs the safer policy now. */
    public boolean appliesTo(int set) {
        int role = role(set);
        return role == LEADS_FALLBACK || (deficit.get() >= threshold && role != LEADS_POLICY);
    }

    /** Whether the set leads for the safer policy. */
    public boolean alwaysAppliesTo(int set) {
        return role(set) == LEADS_FALLBACK;
    }

    /** The deficit at which the other sets fall back: a power of two, 16 or more. */
    public long threshold() {
        return threshold;
    }

    /** Whether the set always runs the same one of the two. */
    public boolean leads(int set) {
        return role(set) <= LEADS_FALLBACK;
    }

    /** Counts a fill against the side that the set leads, if any. */
    public void countFill(int set) {
        if (leads(set)) {
            long moved = deficit.get() + (role(set) == LEADS_POLICY ? 1 : -1);
            deficit.set(Math.max(0, Math.min(2 * threshold - 1, moved)));
        }
    }

    /** The high bits are mixed in so that the leaders do not all hold the first lines of pages. */
    private int role(int set) {
        return (set ^ (set >>> periodBits)) & roleMask;
    }
}
