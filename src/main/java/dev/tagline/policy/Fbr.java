package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.RankStack;
import dev.tagline.circuit.UseCounts;
import dev.tagline.register.Ways;

/**
 * Frequency-based replacement (Robinson and Devarakonda, "Data Cache Management Using Frequency-Based Replacement",
 * SIGMETRICS 1990). Lines are kept in LRU order and counted. A hit on one of the newest lines belongs to the same burst
 * and does not count. Only the oldest lines can be evicted, so a line has time to earn its count.
 */
public final class Fbr implements Policy {
    private final RankStack recency;
    private final UseCounts counts;
    private final int firstCountedRank;
    private final int firstOldRank;

    public Fbr(Wiring wiring) {
        int ways = wiring.geometry().ways();
        firstCountedRank = wiring.keys().integer("new", "newest lines, whose hits do not count", ways / 4, 0, ways - 1);
        firstOldRank = ways
                - wiring.keys().integer("old", "oldest lines, which can be evicted", Math.max(1, ways / 2), 1, ways);
        recency = new RankStack(wiring);
        counts = UseCounts.aging(wiring, 4, 3);
    }

    @Override
    public void hit(int set, int way) {
        counts.add(set, Ways.only(way) & recency.waysFrom(set, firstCountedRank));
        recency.raise(set, way, 0);
    }

    @Override
    public int victim(int set) {
        return recency.oldestOf(set, counts.rarest(set, recency.waysFrom(set, firstOldRank)));
    }

    @Override
    public void fill(int set, int way) {
        counts.start(set, way);
        recency.raise(set, way, 0);
    }
}
