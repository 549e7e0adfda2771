package dev.tagline.circuit;

import dev.tagline.cache.Tags;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Planes;
import dev.tagline.register.Ways;

/** A saturating count of each line's uses. With aging, a set's counts are halved when their mean reaches a limit. */
public final class UseCounts {
    private static final long NO_AGING = 0;

    private final Planes count;
    private final Tags tags;
    private final long agingSum;

    private UseCounts(Wiring wiring, int usualBits, long usualLimit) {
        count = wiring.perWay("count", wiring.keys().integer("bits", "bits per count", usualBits, 2, 32));
        tags = wiring.tags();
        agingSum = usualLimit == NO_AGING ? NO_AGING : wiring.geometry().ways() * limit(wiring, usualLimit);
    }

    /** Counts that never age, with this default for the key {@code bits}. */
    public static UseCounts lasting(Wiring wiring, int usualBits) {
        return new UseCounts(wiring, usualBits, NO_AGING);
    }

    /** Counts that age, with these defaults for the keys {@code bits} and {@code limit}. */
    public static UseCounts aging(Wiring wiring, int usualBits, int usualLimit) {
        return new UseCounts(wiring, usualBits, usualLimit);
    }

    /** Gives a new line the count 1. */
    public void start(int set, int way) {
        count.setAll(set, Ways.only(way), 1);
        age(set);
    }

    /** Adds 1 to each of the ways. The set may age even if there are none. */
    public void add(int set, long ways) {
        count.incrementSaturating(set, ways);
        age(set);
    }

    /** Those of the ways with the lowest count among them. */
    public long rarest(int set, long among) {
        return count.waysWithMinimum(set, among);
    }

    /** The ways whose count is 1. */
    public long unproven(int set) {
        return count.waysWith(set, 1);
    }

    private void age(int set) {
        if (agingSum != NO_AGING && count.sum(set) >= agingSum) {
            count.halveAll(set);
            count.setAll(set, count.waysWith(set, 0) & tags.validWays(set), 1);
        }
    }

    private long limit(Wiring wiring, long usual) {
        return wiring.keys().whole("limit", "mean count at which a set's counts are halved", usual, 2, count.maximum());
    }
}
