package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.RankStack;
import dev.tagline.circuit.Statistics;
import dev.tagline.circuit.TagQueue;
import dev.tagline.common.BadInputException;
import dev.tagline.register.Bits;
import dev.tagline.register.ByteFields;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;

/**
 * LIRS (Jiang and Zhang, SIGMETRICS 2002), bounded. Lines reused at a short distance are LIR and safe. The few others
 * are HIR, and wait in queue Q to be evicted. A HIR line, or the ghost of one, becomes LIR if it is used again while
 * still in the recency stack S, that is, sooner than the oldest LIR line.
 *
 * <p>S is not stored as a list. One rank stack holds the LIR lines, top of S first, and behind them Q from tail to
 * head; a move to rank 0 from Q thus also demotes the bottom LIR line. The other entries of S, its <i>guests</i>, are
 * always in this order from the bottom: the ghosts as queued, then the lines of Q that are in S, head first. So it is
 * enough for each LIR line to count the guests beneath it.
 */
public final class Lirs implements Policy {
    private final int lirLines;
    private final int hirLines;
    private final RankStack order;
    private final ByteFields guestsBeneath;
    private final TagQueue ghosts;
    private final Tags tags;
    private final Register droppedGhosts;

    /** Bit <i>p</i> tells whether the line <i>p</i> places from the tail of Q is in S. */
    private final Ram queuedInStack;

    private boolean wasGhost;

    public Lirs(Wiring wiring) {
        int ways = wiring.geometry().ways();
        if (ways < 2) {
            throw new BadInputException("it needs 2 ways or more, one for a LIR line and one for a HIR line");
        }
        hirLines = wiring.keys().integer("hir", "ways kept for HIR lines", Math.max(1, ways / 16), 1, ways - 1);
        lirLines = ways - hirLines;
        order = new RankStack(wiring);
        queuedInStack = wiring.perSet("queued_in_stack", hirLines);
        ghosts = TagQueue.ghosts(wiring, 2 * ways, 0);
        guestsBeneath = ByteFields.declare(
                wiring.registers(),
                "guests_beneath",
                wiring.geometry().sets(),
                ways,
                Bits.toHold(ghosts.capacity() + hirLines));
        tags = wiring.tags();
        droppedGhosts = wiring.statistic(Statistics.DROPPED_GHOSTS);
    }

    @Override
    public void hit(int set, int way) {
        int place = order.rankOf(set, way) - lirLines;
        if (place >= 0) {
            long fromHere = queuedInStack.get(set) >>> place;
            if ((fromHere & 1) == 0) {
                order.raise(set, way, lirLines);
                requeue(set, place, 1);
                return;
            }
            removeGuest(set, ghosts.length(set) + Long.bitCount(fromHere >>> 1));
            requeue(set, place, 0);
        }
        order.raise(set, way, 0);
        settleOnTop(set, way, place >= -1);
    }

    @Override
    public boolean miss(int set, long tag) {
        int ghost = ghosts.indexOf(set, tag);
        wasGhost = ghost >= 0;
        if (wasGhost) {
            ghosts.remove(set, ghost);
            removeGuest(set, ghost);
        }
        return true;
    }

    @Override
    public int victim(int set) {
        int headOfQueue = order.oldest(set);
        if (queuedInStack.get(set) >>> (hirLines - 1) != 0) {
            if (ghosts.isFull(set)) {
                removeGuest(set, 0);
                droppedGhosts.add(1);
            }
            ghosts.append(set, tags.get(set, headOfQueue), 0);
        }
        return headOfQueue;
    }

    @Override
    public void fill(int set, int way) {
        if (wasGhost) {
            requeue(set, hirLines - 1, 0);
            order.raiseOldest(set, way, 0);
            settleOnTop(set, way, true);
        } else if (tags.validWays(set) >>> lirLines != 0) {
            requeue(set, hirLines - 1, 1);
            order.raiseOldest(set, way, lirLines);
        } else {
            // There is room for another LIR line, so there are no guests yet.
            order.raiseOldest(set, way, 0);
        }
    }

    /** Takes the line at a place out of Q, and adds one at the tail that is in S (1) or not (0). */
    private void requeue(int set, int place, long inStack) {
        long flags = queuedInStack.get(set);
        long behind = (1L << place) - 1;
        queuedInStack.set(set, (flags & ~behind << 1) | (flags & behind) << 1 | inStack);
    }

    private void removeGuest(int set, int guest) {
        guestsBeneath.decrementAbove(set, guest);
    }

    private void settleOnTop(int set, int way, boolean bottomChanged) {
        guestsBeneath.set(set, way, ghosts.length(set) + Long.bitCount(queuedInStack.get(set)));
        if (bottomChanged) {
            prune(set);
        }
    }

    /** Takes every guest beneath the bottom LIR line out of S. */
    private void prune(int set) {
        int bottom = order.wayAt(set, lirLines - 1);
        int pruned = (int) guestsBeneath.get(set, bottom);
        if (pruned == 0) {
            return;
        }
        guestsBeneath.addToAll(set, -pruned);
        int prunedGhosts = Math.min(pruned, ghosts.length(set));
        ghosts.removeOldest(set, prunedGhosts);
        for (int left = pruned - prunedGhosts; left > 0; left--) {
            long flags = queuedInStack.get(set);
            queuedInStack.set(set, flags ^ Long.highestOneBit(flags));
        }
    }
}
