package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Rehearsal;
import dev.tagline.pipeline.Timing;

/** The pipeline's {@link Rehearsal}: it meets the stalls, merged misses and bubbles that a trace may keep for later. */
final class CycleRehearsal {
    /** Each so many requests, one line is asked for until its MSHR is full, or the pipeline runs empty. */
    private static final int EPISODE = 64;

    private CycleRehearsal() {}

    static void of(Cache real, Conditions conditions) {
        Conditions untimed = new Conditions(
                conditions.timing(), Conditions.SATURATE, conditions.backPressure(), conditions.checksData());
        try (Testbench bench = new Testbench(Rehearsal.standInFor(real), untimed, new Arrivals("", 0), null)) {
            long[] addresses = Rehearsal.addressesFor(bench.cache);
            long now = 0;
            for (int i = 0; i < addresses.length; i++) {
                int place = i % EPISODE;
                long address = addresses[place <= 2 * Timing.TARGETS ? i - place : i];
                bench.requester.offer(address, i % 3 == 0 ? 0 : 1, 0, now);
                while (bench.requester.isOffering()) {
                    now = bench.step(now);
                }
                now = place == EPISODE - 1 ? bench.drain(now) : now;
                bench.requester.flush((outcomes, masters, from, to) -> {});
            }
        }
    }
}
