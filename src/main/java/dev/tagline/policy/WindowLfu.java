package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.RankStack;
import dev.tagline.circuit.TagQueue;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/**
 * LFU over a set's last few references, hits and misses alike; ties go to the least recently used. Each way keeps its
 * own count of the window, which costs a few bits and saves a comparator for every pair of way and window entry.
 */
public final class WindowLfu implements Policy {
    private final TagQueue window;
    private final Planes count;
    private final RankStack recency;
    private final Tags tags;
    private final long allWays;

    public WindowLfu(Wiring wiring) {
        int ways = wiring.geometry().ways();
        int length = wiring.keys().integer("window", "references remembered per set", 2 * ways, 1, TagQueue.MOST);
        window = new TagQueue(wiring, "window", length, 0);
        count = wiring.perWay("count", Bits.toHold(length));
        recency = new RankStack(wiring);
        tags = wiring.tags();
        allWays = wiring.geometry().allWays();
    }

    @Override
    public void hit(int set, int way) {
        reference(set, way);
    }

    @Override
    public int victim(int set) {
        return recency.oldestOf(set, count.waysWithMinimum(set, allWays));
    }

    @Override
    public void fill(int set, int way) {
        count.set(set, way, window.occurrences(set, tags.get(set, way)));
        reference(set, way);
    }

    private void reference(int set, int way) {
        if (window.isFull(set)) {
            int expiring = tags.find(set, window.tag(set, 0));
            if (expiring >= 0) {
                count.decrement(set, Ways.only(expiring));
            }
        }
        window.append(set, tags.get(set, way), 0);
        count.increment(set, Ways.only(way));
        recency.raise(set, way, 0);
    }
}
