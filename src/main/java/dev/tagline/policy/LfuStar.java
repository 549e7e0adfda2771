package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/** LFU*: evicts only a line that has never hit, and bypasses when there is none. One bit per way tells which. */
public final class LfuStar implements Policy {
    private final Planes hasHit;

    public LfuStar(Wiring wiring) {
        hasHit = wiring.perWay("has_hit", 1);
    }

    @Override
    public void hit(int set, int way) {
        hasHit.set(set, way, 1);
    }

    @Override
    public int victim(int set) {
        long unproven = hasHit.waysWith(set, 0);
        return unproven == 0 ? BYPASS : Ways.first(unproven);
    }

    /** The way's bit is already clear: it was empty, or a victim. */
    @Override
    public void fill(int set, int way) {}
}
