package dev.tagline.circuit;

import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/**
 * Orders the ways of each set: rank 0 is the newest and W - 1 the oldest.
 *
 * <p>Way <i>w</i> starts at rank <i>w</i>. Ways fill in order and only valid ones move, so a line that fills an empty
 * way arrives as the oldest of the valid lines.
 */
public final class RankStack {
    private final Planes rank;
    private final Tags tags;
    private final int last;

    public RankStack(Wiring wiring) {
        last = wiring.geometry().ways() - 1;
        tags = wiring.tags();
        rank = wiring.perWay("rank", Bits.toHold(last));
        for (int way = 0; way <= last; way++) {
            rank.set(0, way, way);
        }
        rank.repeatFirstSet();
    }

    public int rankOf(int set, int way) {
        return (int) rank.get(set, way);
    }

    public int wayAt(int set, int place) {
        return Ways.first(rank.waysWith(set, place));
    }

    public int oldest(int set) {
        return wayAt(set, last);
    }

    /** The ways at this rank or an older one. */
    public long waysFrom(int set, int place) {
        return rank.waysAbove(set, place) | rank.waysWith(set, place);
    }

    public int oldestOf(int set, long ways) {
        return Ways.first(rank.waysWithMaximum(set, ways));
    }

    /** Moves a way to a rank no older than its own. The ways that it passes each grow one older. */
    public void raise(int set, int way, int place) {
        overtake(set, way, place, rank.waysBelowWay(set, way));
    }

    /** As {@link #raise}, for the oldest valid way, which needs no comparing. */
    public void raiseOldest(int set, int way, int place) {
        overtake(set, way, place, tags.validWays(set));
    }

    private void overtake(int set, int way, int place, long newer) {
        rank.increment(set, newer & ~rank.waysBelow(set, place));
        rank.setAll(set, Ways.only(way), place);
    }
}
