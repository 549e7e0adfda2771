package dev.tagline.circuit;

import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/** The victim rule of RRIP, for every policy that keeps an RRPV per way. */
public final class Rereference {
    private static final long EVERY_WAY = -1;

    private Rereference() {}

    /** Ages the set until some line is predicted far, and returns the first such way. */
    public static int victim(Planes rrpv, int set) {
        long far = rrpv.maximum();
        long furthest = rrpv.waysWith(set, far);
        if (furthest == 0) {
            // One step is nearly always enough, and is much cheaper than finding the distance.
            rrpv.increment(set, EVERY_WAY);
            furthest = rrpv.waysWith(set, far);
        }
        if (furthest == 0) {
            furthest = rrpv.waysWithMaximum(set, EVERY_WAY);
            rrpv.addToAll(set, far - rrpv.get(set, Ways.first(furthest)));
        }
        return Ways.first(furthest);
    }
}
