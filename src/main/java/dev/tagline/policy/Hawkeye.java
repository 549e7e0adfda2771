package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Request;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Backlog;
import dev.tagline.circuit.CounterTable;
import dev.tagline.circuit.Crc;
import dev.tagline.circuit.Occupancy;
import dev.tagline.circuit.Sampler;
import dev.tagline.circuit.Signature;
import dev.tagline.register.Planes;
import dev.tagline.register.Ram;
import dev.tagline.register.Ways;

/**
 * Hawkeye (Jain and Lin, "Back to the Future: Leveraging Belady's Algorithm for Improved Cache Replacement", ISCA 2016).
 * On a sample of the sets it works out which past accesses Belady's bound would have kept, and trains a counter per
 * signature. Lines of <i>friendly</i> signatures are kept roughly in LRU order; <i>averse</i> ones are evicted first.
 */
public final class Hawkeye implements Policy {
    private static final int RRPV_BITS = 3;
    private static final int AVERSE = 7;
    private static final int OLDEST_FRIENDLY = 6;
    private static final int CRC_STEPS = 32;
    private static final int SAMPLED_LINES_PER_WAY = 6;

    /** Stamps wrap round only after eight histories, so that a stale entry seldom passes for a recent one. */
    private static final int SPARE_STAMP_BITS = 3;

    /** A prefetch fetches its line anyway, so keeping the line for it is worthwhile only for fewer accesses than this. */
    private static final int PREFETCH_PATIENCE = 5;

    private final Request request;
    private final long allWays;
    private final Planes rrpv;
    private final Signature signature;
    private final int prefetchBit;
    private final long leastFriendly;
    private final CounterTable counters;
    private final Sampler sampler;
    private final Occupancy occupancy;
    private final Ram lastUsedBy;
    private final Backlog backlog;

    /** A wire from {@link #victim} to {@link #fill}: the set had no averse line to give up. */
    private boolean evictedFriendly;

    public Hawkeye(Wiring wiring) {
        int ways = wiring.geometry().ways();
        request = wiring.request(Request.Field.KIND);
        allWays = wiring.geometry().allWays();
        rrpv = wiring.perWay("rrpv", RRPV_BITS);
        rrpv.setAll(0, allWays, AVERSE);
        rrpv.repeatFirstSet();
        signature = new Signature(wiring, 12);
        prefetchBit = 1 << (signature.bits() - 1);
        int counterBits = wiring.keys().integer("counter", "bits per signature's counter", 5, 1, 8);
        leastFriendly = 1L << (counterBits - 1);
        counters = new CounterTable(wiring, signature, counterBits, leastFriendly);
        sampler = new Sampler(
                wiring, signature.bits(), Occupancy.momentBits(ways) + SPARE_STAMP_BITS, SAMPLED_LINES_PER_WAY);
        occupancy = new Occupancy(wiring, sampler.slots());
        lastUsedBy = wiring.registers().ram("signature", sampler.slots(), ways, signature.bits());
        backlog = new Backlog(wiring, signature.bits());
    }

    @Override
    public void hit(int set, int way) {
        if (!request.isWriteBack()) {
            rrpv.set(set, way, predictAndLearn(set) ? 0 : AVERSE);
        }
        if (sampler.samples(set)) {
            noteUse(set, way, true);
        }
    }

    @Override
    public boolean miss(int set, long tag) {
        evictedFriendly = false;
        return true;
    }

    @Override
    public int victim(int set) {
        evictedFriendly = rrpv.waysWith(set, AVERSE) == 0;
        return Ways.first(rrpv.waysWithMaximum(set, allWays));
    }

    /** Nothing is known of a write-back, so it keeps its victim's RRPV. */
    @Override
    public void fill(int set, int way) {
        if (!request.isWriteBack()) {
            rrpv.setAll(set, Ways.only(way), AVERSE);
            if (predictAndLearn(set)) {
                ageFriendlyLines(set);
                rrpv.setAll(set, Ways.only(way), 0);
            }
        }
        if (sampler.samples(set)) {
            // A friendly line had to go, so its signature was too hopeful.
            if (evictedFriendly && !backlog.isFull()) {
                backlog.put((int) lastUsedBy.get(sampler.slot(set), way));
            }
            noteUse(set, way, false);
        }
    }

    private void ageFriendlyLines(int set) {
        if (rrpv.waysWith(set, OLDEST_FRIENDLY) == 0) {
            rrpv.increment(set, rrpv.waysBelow(set, OLDEST_FRIENDLY));
        }
    }

    /** The request's signature. Prefetches have the upper half of the counters to themselves. */
    private int ownSignature() {
        int hash = (int) Crc.steps(signature.source(), CRC_STEPS) & (prefetchBit - 1);
        return request.isPrefetch() ? hash | prefetchBit : hash;
    }

    /** Returns whether the request is friendly, as its counter stood before the request's own lesson. */
    private boolean predictAndLearn(int set) {
        int own = ownSignature();
        boolean friendly = counters.get(own) >= leastFriendly;
        boolean trained = sampler.samples(set) && judgeLastUse(set, own);
        if (!trained && backlog.isFull()) {
            counters.add(backlog.take(), -1);
        }
        return friendly;
    }

    /** Trains the signature that last used the request's line, and returns whether there was one. */
    private boolean judgeLastUse(int set, int own) {
        sampler.record(set, own);
        boolean judged = sampler.reused() && (!request.isPrefetch() || sampler.age() < PREFETCH_PATIENCE);
        if (judged) {
            boolean kept = occupancy.tryToKeep(sampler.slot(set), sampler.time(), sampler.age());
            counters.add(sampler.lastSignature(), kept ? 1 : -1);
        }
        occupancy.begin(sampler.slot(set), sampler.time());
        return judged;
    }

    /** Notes whom to blame for a way. A line counts as prefetched from such a fill until any other kind of access. */
    private void noteUse(int set, int way, boolean hit) {
        int last = (int) lastUsedBy.get(sampler.slot(set), way);
        int user = request.isWriteBack() ? last : ownSignature();
        boolean prefetched = request.isPrefetch() && (!hit || (last & prefetchBit) != 0);
        lastUsedBy.set(sampler.slot(set), way, prefetched ? user : user & ~prefetchBit);
    }
}
