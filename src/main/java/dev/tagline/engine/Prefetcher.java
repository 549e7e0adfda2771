package dev.tagline.engine;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;

/** Decides which of a cache's accesses start a prefetch, and of what. */
final class Prefetcher {
    private final boolean always;
    private final boolean tagged;
    private final int sectorBytes;
    private final long reach;
    private final long addressMask;

    /** For each slot, the sectors that a prefetch brought and no access has used yet. */
    private final long[] unused;

    /** Addresses wrap round at the mask. */
    Prefetcher(Blueprint cache, long addressMask) {
        Geometry geometry = cache.geometry();
        always = cache.prefetch().trigger() == Prefetch.Trigger.ALWAYS;
        tagged = cache.prefetch().trigger() == Prefetch.Trigger.TAGGED;
        sectorBytes = cache.organisation().sectorBytes(geometry);
        reach = (long) cache.prefetch().distance() * sectorBytes;
        this.addressMask = addressMask;
        unused = new long[tagged ? geometry.sets() * geometry.ways() : 0];
    }

    /** Takes note of the engine's latest access, and tells whether a prefetch follows it. */
    boolean follows(Engine engine, int outcome) {
        boolean wanted = always || (outcome & Outcome.HIT) == 0;
        if (tagged && engine.slot() != Engine.NO_SLOT) {
            long before = unusedBefore(engine.slot(), outcome);
            unused[engine.slot()] = before & ~engine.touched();
            wanted |= (before & engine.touched()) != 0;
        }
        return wanted && (outcome & Outcome.WRITE) == 0;
    }

    /** The address that an access prefetches. */
    long target(long address) {
        return ((address & -sectorBytes) + reach) & addressMask;
    }

    /** Takes note that the engine's latest access was a prefetch. */
    void prefetched(Engine engine, int outcome) {
        if (tagged && engine.slot() != Engine.NO_SLOT) {
            unused[engine.slot()] = unusedBefore(engine.slot(), outcome) | engine.fetched();
        }
    }

    /** A line that has just been filled takes nothing over from the one that it replaced. */
    private long unusedBefore(int slot, int outcome) {
        return Classifier.missedLine(outcome) ? 0 : unused[slot];
    }
}
