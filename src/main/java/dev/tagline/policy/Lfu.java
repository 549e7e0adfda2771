package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.UseCounts;
import dev.tagline.register.Ways;

/**
 * Least frequently used, with two options. <i>Aging</i> halves a set's counts when their mean reaches a limit, so that
 * old fame fades. <i>Star</i> evicts only a line whose count is 1, and would rather bypass than lose a proven line.
 */
public final class Lfu implements Policy {
    private static final int USUAL_BITS = 8;
    private static final int USUAL_LIMIT = 4;

    private final UseCounts counts;
    private final long allWays;
    private final boolean star;

    private Lfu(Wiring wiring, UseCounts counts, boolean star) {
        this.counts = counts;
        allWays = wiring.geometry().allWays();
        this.star = star;
    }

    public static Lfu plain(Wiring wiring) {
        return new Lfu(wiring, UseCounts.lasting(wiring, USUAL_BITS), false);
    }

    public static Lfu aging(Wiring wiring) {
        return new Lfu(wiring, UseCounts.aging(wiring, USUAL_BITS, USUAL_LIMIT), false);
    }

    public static Lfu starAging(Wiring wiring) {
        return new Lfu(wiring, UseCounts.aging(wiring, USUAL_BITS, USUAL_LIMIT), true);
    }

    @Override
    public void hit(int set, int way) {
        counts.add(set, Ways.only(way));
    }

    @Override
    public int victim(int set) {
        if (!star) {
            return Ways.first(counts.rarest(set, allWays));
        }
        long unproven = counts.unproven(set);
        return unproven == 0 ? BYPASS : Ways.first(unproven);
    }

    @Override
    public void fill(int set, int way) {
        counts.start(set, way);
    }
}
