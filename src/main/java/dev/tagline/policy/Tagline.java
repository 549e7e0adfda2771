package dev.tagline.policy;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Policy;
import dev.tagline.cache.Request;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Fallback;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import dev.tagline.register.Ways;

/**
 * Tagline's own policy, for working sets that repeat and do not fit; docs/tagline-policy.md explains it. Each line has
 * a grade, and the highest grade is evicted. A new line is safe only for a short lease. Most lines then leave at once,
 * but ties go to the lowest way, so some stay on in the high ways. One that stays long enough to be used again earns a
 * place on a ladder, which it keeps for several cachefuls of fills. Where plain recency does better, the cache falls
 * back to it.
 */
public final class Tagline implements Policy {
    /** Just filled. This and the next two grades are the lease. */
    private static final int NEW = 0;
    /** Leased again after one hit that proves little: just after its fill, or after it was spent. */
    private static final int RENEWED = 1;
    /** The lease ends at the next tick. */
    private static final int LAPSING = 2;
    /** The ladder runs from here to just before {@link #IDLE}. A line drops a rung per setful of fills. */
    private static final int TOP_RUNG = 3;
    /** Where a line joins the ladder. */
    private static final int ENTRY_RUNG = 6;
    /** A hit on this rung or a better one leads to the top. */
    private static final int LAST_HIGH_RUNG = 7;
    /** Its lease or its ladder has run out. */
    private static final int IDLE = 12;
    /** Like {@link #SPENT}, but the write came late in the lease. */
    private static final int SPENT_LATE = 13;
    /** Written soon after its fill, which is how a cache in front gives back a line that it has finished with. */
    private static final int SPENT = 14;
    /** Unused for so long that it should make way even for a spent line. */
    private static final int STALE = 15;

    private static final int GRADE_BITS = 4;

    /** A set ticks after every few fills, and 2^3 ticks make a setful. */
    private static final int RUNG_TICK_BITS = 3;

    /** Idle and spent lines move towards {@link #STALE} once in 2^7 ticks. */
    private static final int STALE_TICK_BITS = 7;

    /** {@link #afterHit} for every grade, for reads and then for writes. A look-up spares the host its branches. */
    private static final byte[] AFTER_HIT = new byte[2 << GRADE_BITS];

    static {
        for (int grade = NEW; grade <= STALE; grade++) {
            AFTER_HIT[grade] = (byte) afterHit(grade, false);
            AFTER_HIT[grade + (1 << GRADE_BITS)] = (byte) afterHit(grade, true);
        }
    }

    private final Request request;
    private final Planes grades;
    private final Ram fills;
    private final Fallback fallback;
    private final long allWays;
    private final int tickFillBits;

    /** The fills since any leased line was hit. When it saturates, leases are of no use and are not given. */
    private final Register drought;

    private final long longestDrought;

    /**
     * Write hits on leased lines less fills, in the fallback's leaders. While it is high, lines are being written over
     * and over, so a write does not mark one as spent, and no hit within a lease earns the ladder.
     */
    private final Register rewrites;

    private final long manyRewrites;

    public Tagline(Wiring wiring) {
        Geometry geometry = wiring.geometry();
        int wayBits = Bits.toHold(geometry.ways()) - 1;
        int setBits = Bits.toHold(geometry.sets()) - 1;
        int droughtBits = Math.max(4, setBits + wayBits - 2);
        request = wiring.request(Request.Field.WRITE);
        allWays = geometry.allWays();
        tickFillBits = Math.max(0, wayBits - RUNG_TICK_BITS);
        grades = wiring.perWay("grade", GRADE_BITS);
        fills = wiring.perSet("fills", tickFillBits + STALE_TICK_BITS);
        fallback = new Fallback(wiring);
        drought = wiring.registers().register("drought", droughtBits);
        longestDrought = Bits.low(droughtBits);
        manyRewrites = fallback.threshold() / 4;
        rewrites = wiring.registers().register("rewrites", Bits.toHold(manyRewrites));
    }

    private static int afterHit(int grade, boolean write) {
        return switch (grade) {
            case NEW -> write ? SPENT : RENEWED;
            case RENEWED -> write ? RENEWED : ENTRY_RUNG;
            case LAPSING -> write ? SPENT_LATE : ENTRY_RUNG;
            case SPENT_LATE, SPENT, STALE -> RENEWED;
            default -> grade <= LAST_HIGH_RUNG ? TOP_RUNG : ENTRY_RUNG;
        };
    }

    @Override
    public void hit(int set, int way) {
        int grade = (int) grades.get(set, way);
        int earned = AFTER_HIT[(request.isWrite() ? 1 << GRADE_BITS : 0) + grade];
        if (rewrites.get() >= manyRewrites && grade <= LAPSING) {
            earned = RENEWED;
        }
        grades.set(set, way, fallback.appliesTo(set) ? NEW : earned);
        // A hit on a leased line ends the drought. Such hits are too irregular to branch on.
        drought.set(drought.get() * (grade <= LAPSING ? 0 : 1));
        if (fallback.alwaysAppliesTo(set) && request.isWrite() && grade <= LAPSING) {
            rewrites.set(Math.min(2 * manyRewrites - 1, rewrites.get() + 1));
        }
    }

    @Override
    public int victim(int set) {
        return Ways.first(grades.waysWithMaximum(set, allWays));
    }

    @Override
    public void fill(int set, int way) {
        boolean byRecency = fallback.appliesTo(set);
        long count = fills.get(set) + 1;
        fills.set(set, count);
        if ((count & Bits.low(tickFillBits)) == 0) {
            if (byRecency) {
                grades.incrementSaturating(set, allWays);
            } else {
                tick(set, count >>> tickFillBits);
            }
        }
        grades.setAll(set, Ways.only(way), NEW);
        if (drought.get() < longestDrought) {
            drought.add(1);
        } else if (!byRecency && !fallback.leads(set)) {
            // Leaders still give leases, so that the drought can end.
            grades.setAll(set, Ways.only(way), IDLE);
        }
        if (fallback.alwaysAppliesTo(set)) {
            rewrites.set(Math.max(0, rewrites.get() - 1));
        }
        fallback.countFill(set);
    }

    /** Leases age at every tick, the ladder more slowly, and idle and spent lines slowest of all. */
    private void tick(int set, long ticks) {
        long leased = grades.waysBelow(set, TOP_RUNG);
        long lapsed = grades.waysWith(set, LAPSING);
        if ((ticks & Bits.low(RUNG_TICK_BITS)) == 0) {
            int firstToRest = (ticks & Bits.low(STALE_TICK_BITS)) == 0 ? STALE : IDLE;
            grades.increment(set, grades.waysBelow(set, firstToRest) & ~leased);
        }
        grades.setAll(set, leased, LAPSING);
        grades.setAll(set, lapsed, IDLE);
    }
}
