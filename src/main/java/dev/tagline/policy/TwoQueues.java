package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.RankStack;
import dev.tagline.circuit.TagQueue;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import org.jspecify.annotations.Nullable;

/**
 * 2Q (Johnson and Shasha, VLDB 1994). A new line waits in the FIFO A1, and enters the LRU queue Am only when it is used
 * again: in the simple form while it waits, in the full form after it has left A1 as a ghost.
 *
 * <p>One rank stack holds both queues: Am in the newest ranks, then A1 from its tail to its head.
 */
public final class TwoQueues implements Policy {
    private final int ways;
    private final int a1Share;
    private final RankStack order;
    private final Ram amLength;
    private final Tags tags;
    private final @Nullable TagQueue ghosts;

    private boolean wasGhost;

    private TwoQueues(Wiring wiring, boolean full) {
        ways = wiring.geometry().ways();
        a1Share = wiring.keys().integer("in", "lines that A1 may keep at Am's expense", ways / 4, 0, ways - 1);
        order = new RankStack(wiring);
        amLength = wiring.perSet("am_length", Bits.toHold(ways));
        tags = wiring.tags();
        ghosts = full ? TagQueue.ghosts(wiring, ways / 2, 0) : null;
    }

    public static TwoQueues simple(Wiring wiring) {
        return new TwoQueues(wiring, false);
    }

    public static TwoQueues full(Wiring wiring) {
        return new TwoQueues(wiring, true);
    }

    @Override
    public void hit(int set, int way) {
        if (order.rankOf(set, way) < amLength.get(set)) {
            order.raise(set, way, 0);
        } else if (ghosts == null) {
            joinAm(set, way);
        }
    }

    @Override
    public boolean miss(int set, long tag) {
        if (ghosts != null) {
            int ghost = ghosts.indexOf(set, tag);
            wasGhost = ghost >= 0;
            if (wasGhost) {
                ghosts.remove(set, ghost);
            }
        }
        return true;
    }

    @Override
    public int victim(int set) {
        int inAm = (int) amLength.get(set);
        if (ways - inAm <= a1Share) {
            amLength.set(set, inAm - 1);
            return order.wayAt(set, inAm - 1);
        }
        int headOfA1 = order.oldest(set);
        if (ghosts != null) {
            ghosts.append(set, tags.get(set, headOfA1), 0);
        }
        return headOfA1;
    }

    @Override
    public void fill(int set, int way) {
        if (wasGhost) {
            joinAm(set, way);
        } else {
            order.raise(set, way, (int) amLength.get(set));
        }
    }

    private void joinAm(int set, int way) {
        order.raise(set, way, 0);
        amLength.set(set, amLength.get(set) + 1);
    }
}
