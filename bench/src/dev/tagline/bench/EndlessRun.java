package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Stream;
import dev.tagline.cache.Tally;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.trace.Batch;

/** Clocks the default cache round and round a stream, with all the counting that {@code clock} does. */
public final class EndlessRun implements AutoCloseable {
    private final Batch accesses;
    private final Tally tally = new Tally();
    private final Simulation simulation;
    private int next;
    private long goal;

    public EndlessRun(PolicySpec policy, Stream stream, Conditions conditions) {
        Cache cache = new Cache(Stream.CACHE, WritePolicy.DEFAULT, policy);
        accesses = stream.batch(cache);
        simulation = new Simulation(
                "stream", cache, conditions, (outcomes, masters, from, to) -> tally.add(outcomes, from, to), null);
    }

    /** Runs so many more cycles. It overshoots a little, and the next call makes up for that. */
    public long run(long cycles) {
        goal += cycles;
        while (simulation.now() < goal) {
            int end = Math.min(Stream.LENGTH, next + CycleLoop.STRIDE);
            simulation.run(accesses, next, end);
            next = end % Stream.LENGTH;
        }
        return simulation.now();
    }

    @Override
    public void close() {
        simulation.close();
    }
}
