package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/**
 * Least frequently used, with two options. <i>Aging</i> halves a set's counts when their mean reaches a limit, so that
 * old fame fades. <i>Star</i> evicts only a line whose count is 1, and would rather bypass than lose a proven line.
 */
public final class Lfu implements Policy {
    private static final long NO_AGING = 0;

    private final Planes count;
    private final Tags tags;
    private final long allWays;
    private final long agingSum;
    private final boolean star;

    private Lfu(Wiring wiring, boolean aging, boolean star) {
        count = wiring.perWay("count", wiring.keys().integer("bits", "bits per count", 8, 2, 32));
        tags = wiring.tags();
        allWays = wiring.geometry().allWays();
        agingSum = aging ? wiring.geometry().ways() * limit(wiring, count) : NO_AGING;
        this.star = star;
    }

    public static Lfu plain(Wiring wiring) {
        return new Lfu(wiring, false, false);
    }

    public static Lfu aging(Wiring wiring) {
        return new Lfu(wiring, true, false);
    }

    public static Lfu starAging(Wiring wiring) {
        return new Lfu(wiring, true, true);
    }

    @Override
    public void hit(int set, int way) {
        count.incrementSaturating(set, Ways.only(way));
        age(set);
    }

    @Override
    public int victim(int set) {
        if (!star) {
            return Ways.first(count.waysWithMinimum(set, allWays));
        }
        long unproven = count.waysWith(set, 1);
        return unproven == 0 ? BYPASS : Ways.first(unproven);
    }

    @Override
    public void fill(int set, int way) {
        count.setAll(set, Ways.only(way), 1);
        age(set);
    }

    private void age(int set) {
        if (agingSum != NO_AGING && count.sum(set) >= agingSum) {
            count.halveAll(set);
            count.setAll(set, count.waysWith(set, 0) & tags.validWays(set), 1);
        }
    }

    private static long limit(Wiring wiring, Planes count) {
        return wiring.keys().whole("limit", "mean count at which a set's counts are halved", 4, 2, count.maximum());
    }
}
