package dev.tagline.circuit;

import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/** The victim rule of RRIP, for every policy that keeps an RRPV per way. */
public final class Rereference {
    private static final long EVERY_WAY = -1;

    /** One step is nearly always enough, and a few are still cheaper than finding the distance. */
    private static final long MOST_SINGLE_STEPS = 7;

    private Rereference() {}

    /** Ages the set until some line is predicted far, and returns the first such way. */
    public static int victim(Planes rrpv, int set) {
        long far = rrpv.maximum();
        while (true) {
            long furthest = rrpv.waysWith(set, far);
            if (furthest != 0) {
                return Ways.first(furthest);
            }
            if (far <= MOST_SINGLE_STEPS) {
                rrpv.increment(set, EVERY_WAY);
            } else {
                rrpv.addToAll(set, far - rrpv.get(set, Ways.first(rrpv.waysWithMaximum(set, EVERY_WAY))));
            }
        }
    }
}
