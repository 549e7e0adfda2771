package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Insertion;
import dev.tagline.circuit.RankStack;

/**
 * Least recently used, and its variants LIP, BIP and DIP (Qureshi et al., "Adaptive Insertion Policies for High
 * Performance Caching", ISCA 2007). They leave some or all new lines as the oldest, so that a working set too large for
 * the cache cannot push all of itself out.
 */
public final class Lru implements Policy {
    private final RankStack recency;
    private final Insertion insertion;

    public Lru(Wiring wiring, Insertion insertion) {
        recency = new RankStack(wiring);
        this.insertion = insertion;
    }

    @Override
    public void hit(int set, int way) {
        recency.raise(set, way, 0);
    }

    @Override
    public int victim(int set) {
        return recency.oldest(set);
    }

    @Override
    public void fill(int set, int way) {
        if (insertion.isFavoured(set)) {
            recency.raiseOldest(set, way, 0);
        }
    }
}
