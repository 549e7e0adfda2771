package dev.tagline.policy;

import dev.tagline.cache.Keys;
import dev.tagline.cache.Policy;
import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.History;
import dev.tagline.circuit.SetClock;
import dev.tagline.circuit.TagQueue;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/**
 * LRU-K (O'Neil, O'Neil and Weikum, SIGMOD 1993): evicts the line whose k-th last reference is the oldest. A new line
 * first spends a correlated reference period in A1, where it is safe and a burst of hits counts as one reference. An
 * evicted line's history is retained with its ghost. In the admission form, only a k-th reference is cached.
 */
public final class LruK implements Policy {
    private final int k;
    private final int a1Lines;
    private final boolean admitsOnKth;
    private final SetClock clock;
    private final History history;
    private final TagQueue ghosts;
    private final Tags tags;

    /** A line's place in A1, from {@code a1Lines} at the tail down to 1; 0 for the other lines. */
    private final Planes a1Place;

    private boolean wasGhost;
    private long retained;

    public LruK(Wiring wiring) {
        Keys keys = wiring.keys();
        int ways = wiring.geometry().ways();
        k = keys.integer("k", "references remembered per line", 2, 1, 4);
        clock = new SetClock(wiring, keys.integer("bits", "bits per age", 10, 2, 16));
        int period = keys.integer("crp", "lines in the correlated reference period", ways / 4, 0, ways - 1);
        history = new History(wiring, 1, k, clock.stampBits());
        ghosts = TagQueue.ghosts(wiring, ways, (k - 1) * clock.stampBits());
        admitsOnKth = keys.flag("admit", "cache a line only on its k-th reference; crp is then 0");
        a1Lines = admitsOnKth ? 0 : period;
        a1Place = wiring.perWay("a1_place", Bits.toHold(a1Lines));
        tags = wiring.tags();
    }

    @Override
    public void hit(int set, int way) {
        tick(set);
        long place = a1Place.get(set, way);
        if (place == 0) {
            history.shift(set, way);
        } else {
            joinA1(set, way, place);
        }
        history.latest.set(set, way, clock.now(set));
    }

    @Override
    public boolean miss(int set, long tag) {
        tick(set);
        int ghost = ghosts.indexOf(set, tag);
        wasGhost = ghost >= 0;
        retained = 0;
        if (wasGhost) {
            retained = ghosts.note(set, ghost);
            ghosts.remove(set, ghost);
        }
        if (admitsOnKth && k > 1 && stampOf(retained, k - 2) <= clock.never(set)) {
            ghosts.append(set, tag, retained << clock.stampBits() | clock.now(set));
            return false;
        }
        return true;
    }

    @Override
    public int victim(int set) {
        long byKth = clock.oldest(set, history.earliest, a1Place.waysWith(set, 0));
        int way = Ways.first(clock.oldest(set, history.latest, byKth));
        ghosts.append(set, tags.get(set, way), history.retained(set, way));
        return way;
    }

    @Override
    public void fill(int set, int way) {
        history.start(set, way, clock.now(set), retained);
        if (!wasGhost) {
            joinA1(set, way, 0);
        }
    }

    /** The lines behind the old place move up. For a new line that is all of them, and one at place 1 leaves A1. */
    private void joinA1(int set, int way, long oldPlace) {
        a1Place.decrement(set, a1Place.waysAbove(set, oldPlace));
        a1Place.setAll(set, Ways.only(way), a1Lines);
    }

    private void tick(int set) {
        if (clock.tick(set)) {
            history.rebase(set, clock);
            for (int ghost = 0; ghost < ghosts.length(set); ghost++) {
                ghosts.setNote(set, ghost, rebased(ghosts.note(set, ghost)));
            }
        }
    }

    private long rebased(long stamps) {
        long rebased = 0;
        for (int i = 0; i < k - 1; i++) {
            rebased |= clock.rebased(stampOf(stamps, i)) << (i * clock.stampBits());
        }
        return rebased;
    }

    private long stampOf(long stamps, int index) {
        return stamps >>> (index * clock.stampBits()) & Bits.low(clock.stampBits());
    }
}
