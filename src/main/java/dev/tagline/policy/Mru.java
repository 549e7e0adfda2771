package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.RankStack;

/** Most recently used: in a loop, the line just used is the one needed last. */
public final class Mru implements Policy {
    private final RankStack recency;

    public Mru(Wiring wiring) {
        recency = new RankStack(wiring);
    }

    @Override
    public void hit(int set, int way) {
        recency.raise(set, way, 0);
    }

    @Override
    public int victim(int set) {
        return recency.wayAt(set, 0);
    }

    @Override
    public void fill(int set, int way) {
        recency.raise(set, way, 0);
    }
}
