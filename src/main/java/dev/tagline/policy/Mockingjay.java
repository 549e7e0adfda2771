package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Request;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Backlog;
import dev.tagline.circuit.Crc;
import dev.tagline.circuit.DistanceTable;
import dev.tagline.circuit.Sampler;
import dev.tagline.circuit.Signature;
import dev.tagline.register.Bits;
import dev.tagline.register.Planes;
import dev.tagline.register.Ram;
import dev.tagline.register.Ways;

/**
 * Mockingjay (Shah, Jain and Lin, "Effective Mimicry of Belady's MIN Policy", HPCA 2022). On a sample of the sets it
 * learns each signature's reuse distance. Every line counts down to its predicted use, and on past it. The victim is the
 * line furthest from that moment on either side, and a new line that is further still bypasses.
 */
public final class Mockingjay implements Policy {
    /** A countdown steps once in 2^3 accesses to its set. */
    private static final int TICK_BITS = 3;

    private static final int CRC_STEPS = 3;
    private static final int SAMPLED_LINES_PER_WAY = 5;

    /** A prefetch fetches its line anyway, so a reuse by one counts as this many times as distant. */
    private static final int PREFETCH_PENALTY = 2;

    private final Request request;
    private final long allWays;
    private final int infiniteDistance;
    private final int longestDistance;
    private final int infiniteTicks;

    /** The paper's ETR, as a magnitude and a sign. */
    private final Planes ticks;

    private final Planes overdue;
    private final Ram clock;
    private final Signature signature;
    private final DistanceTable distances;
    private final Sampler sampler;
    private final Backlog backlog;

    public Mockingjay(Wiring wiring) {
        int ways = Math.max(2, wiring.geometry().ways());
        request = wiring.request(Request.Field.KIND);
        allWays = wiring.geometry().allWays();
        infiniteDistance = Sampler.HISTORY_PER_WAY * ways - 1;
        // The authors take the top 22 distances of a 16-way cache for no reuse.
        longestDistance = infiniteDistance - 22 * ways / 16;
        infiniteTicks = infiniteDistance >> TICK_BITS;
        ticks = wiring.perWay("ticks", Bits.toHold(infiniteTicks));
        overdue = wiring.perWay("overdue", 1);
        clock = wiring.perSet("clock", TICK_BITS);
        signature = new Signature(wiring, 11);
        distances = new DistanceTable(wiring, signature.bits(), infiniteDistance, ways);
        sampler = new Sampler(wiring, signature.bits(), Bits.toHold(infiniteDistance) + 1, SAMPLED_LINES_PER_WAY);
        backlog = new Backlog(wiring, signature.bits());
    }

    @Override
    public void hit(int set, int way) {
        if (!request.isWriteBack()) {
            use(set, Ways.only(way), index(true));
        }
    }

    @Override
    public int victim(int set) {
        long furthest = ticks.waysWithMaximum(set, allWays);
        long late = furthest & overdue.waysWith(set, 1);
        int way = Ways.first(late != 0 ? late : furthest);
        if (request.isWriteBack()) {
            return way;
        }
        int index = index(false);
        int distance = distances.get(index);
        if (distance > longestDistance || distance >> TICK_BITS > ticks.get(set, way)) {
            use(set, 0, index);
            return BYPASS;
        }
        return way;
    }

    @Override
    public void fill(int set, int way) {
        if (request.isWriteBack()) {
            ticks.setAll(set, Ways.only(way), infiniteTicks);
            overdue.setAll(set, Ways.only(way), 1);
        } else {
            use(set, Ways.only(way), index(false));
        }
    }

    /** Hits, misses and prefetches are learnt apart. */
    private int index(boolean hit) {
        long marked = signature.source() << 2 | (hit ? 2 : 0) | (request.isPrefetch() ? 1 : 0);
        return (int) (Crc.steps(marked, CRC_STEPS) & Bits.low(signature.bits()));
    }

    /** Counts an access to the set, and starts the countdown of the way that it used, if any. */
    private void use(int set, long usedWay, int index) {
        int distance = distances.get(index);
        if (clock.get(set) == 0) {
            countDown(set);
        }
        clock.set(set, clock.get(set) + 1);
        ticks.setAll(set, usedWay, distance > longestDistance ? infiniteTicks : distance >> TICK_BITS);
        overdue.setAll(set, usedWay, 0);
        learn(set, index);
    }

    private void countDown(int set) {
        long running = ticks.waysBelow(set, infiniteTicks);
        long late = running & (overdue.waysWith(set, 1) | ticks.waysWith(set, 0));
        ticks.increment(set, late);
        ticks.decrement(set, running & ~late);
        overdue.setAll(set, late, 1);
    }

    private void learn(int set, int index) {
        boolean sampled = sampler.samples(set);
        boolean trained = sampled && learnFromLastUse(set, index);
        if (!trained && backlog.isFull()) {
            distances.learnNoReuse(backlog.take());
        }
        if (sampled && !backlog.isFull()) {
            int expired = sampler.forgetOlderThan(infiniteDistance);
            if (expired != Sampler.NONE) {
                backlog.put(expired);
            }
        }
    }

    /** Trains the signature of the sampler's entry that the request takes over, and returns whether there was one. */
    private boolean learnFromLastUse(int set, int index) {
        sampler.record(set, index);
        boolean wasInUse = sampler.reused() || sampler.displaced();
        if (sampler.reused() && sampler.age() <= infiniteDistance) {
            distances.learn(sampler.lastSignature(), sampler.age() * (request.isPrefetch() ? PREFETCH_PENALTY : 1));
        } else if (wasInUse) {
            distances.learnNoReuse(sampler.lastSignature());
        }
        return wasInUse;
    }
}
