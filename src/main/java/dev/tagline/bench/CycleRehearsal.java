package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Rehearsal;
import dev.tagline.pipeline.Timing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;

/** The pipeline's {@link Rehearsal}: it meets the stalls, merged misses and bubbles that a trace may keep for later. */
final class CycleRehearsal {
    /** Each so many requests, one line is asked for until its MSHR is full, or the pipeline runs empty. */
    private static final int EPISODE = 64;

    private CycleRehearsal() {}

    static void of(Cache real, Conditions conditions) {
        Conditions untimed = new Conditions(
                conditions.timing(), Conditions.SATURATE, conditions.backPressure(), conditions.checksData());
        try (Testbench bench = new Testbench(Rehearsal.standInFor(real), untimed, new Arrivals("", 0), null)) {
            Batch requests = requestsFor(bench.cache);
            long now = 0;
            for (int i = 0; i < requests.size(); i++) {
                bench.offer(requests, i, now);
                while (bench.requester.isOffering()) {
                    now = bench.step(now);
                }
                now = i % EPISODE == EPISODE - 1 ? bench.drain(now) : now;
                bench.requester.flush((outcomes, masters, from, to) -> {});
            }
        }
    }

    private static Batch requestsFor(Cache standIn) {
        long[] addresses = Rehearsal.addressesFor(standIn);
        Batch requests = new Batch(ReadOptions.defaults(1)
                .withSizes()
                .withKindColumn()
                .withMasters()
                .withPcs());
        for (int i = 0; i < addresses.length; i++) {
            int place = i % EPISODE;
            long address = addresses[place <= 2 * Timing.TARGETS ? i - place : i];
            requests.add(address, i % (Purpose.PREFETCH + 1), i % 3, 0, 1 << (i % 8), i % 7);
        }
        return requests;
    }
}
