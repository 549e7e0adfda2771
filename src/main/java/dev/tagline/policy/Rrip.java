package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Insertion;
import dev.tagline.circuit.Rereference;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/**
 * Re-reference interval prediction (Jaleel et al., "High Performance Cache Replacement Using Re-Reference Interval
 * Prediction", ISCA 2010). Each line's RRPV predicts how far off its next use is. New lines are predicted far or nearly
 * so, and only hits bring them near, so a scan passes through without displacing what is reused.
 */
public final class Rrip implements Policy {
    /** What a hit predicts. */
    public enum Priority {
        HIT,
        FREQUENCY
    }

    private final Planes rrpv;
    private final long far;
    private final Priority priority;
    private final Insertion insertion;

    public Rrip(Wiring wiring, int bits, Priority priority, Insertion insertion) {
        rrpv = wiring.perWay("rrpv", bits);
        far = rrpv.maximum();
        this.priority = priority;
        this.insertion = insertion;
    }

    public static int bits(Wiring wiring) {
        return wiring.keys().integer("m", "bits per RRPV", 3, 1, 8);
    }

    @Override
    public void hit(int set, int way) {
        if (priority == Priority.HIT) {
            rrpv.setAll(set, Ways.only(way), 0);
        } else {
            rrpv.decrementSaturating(set, Ways.only(way));
        }
    }

    @Override
    public int victim(int set) {
        return Rereference.victim(rrpv, set);
    }

    @Override
    public void fill(int set, int way) {
        rrpv.setAll(set, Ways.only(way), insertion.isFavoured(set) ? far - 1 : far);
    }
}
