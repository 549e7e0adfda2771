package dev.tagline.replay;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.cache.Cache;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import dev.tagline.waveform.Probe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Clocks a trace through one pipeline. Its counts are those of the responses. */
final class ClockedLane implements Lane {
    private final String trace;
    private final Design design;
    private final Conditions conditions;
    private final Meter meter;
    private final @Nullable Probe probe;

    private long warmupLeft;
    private @Nullable Simulation simulation;
    private @Nullable ClockedResult result;

    ClockedLane(String trace, Design design, Conditions conditions, Counting counting, @Nullable Probe probe) {
        this.trace = trace;
        this.design = design;
        this.conditions = conditions;
        this.probe = probe;
        meter = new Meter(counting, () -> 0);
        warmupLeft = counting.warmup();
    }

    @Override
    public void accept(Batch batch) {
        int addressBits = design.addressBitsFor(batch, trace);
        if (simulation == null) {
            Cache cache = design.build(addressBits);
            simulation = new Simulation(
                    trace,
                    cache,
                    conditions,
                    (outcomes, masters, from, to) -> meter.add(OutcomeLog.of(outcomes), masters, from, to),
                    probe);
        }
        simulation.widenTo(addressBits);
        int warming = (int) Math.min(warmupLeft, batch.size());
        simulation.run(batch, 0, warming);
        warmupLeft -= warming;
        if (warming > 0 && warmupLeft == 0) {
            simulation.startMeasuring();
        }
        simulation.run(batch, warming, batch.size());
    }

    @Override
    public void finish() {
        Simulation done = Objects.requireNonNull(simulation);
        done.drain();
        result = new ClockedResult(meter.result(trace, design, done.cache()), done.measurements(), done.dataError());
    }

    ClockedResult result() {
        return Objects.requireNonNull(result);
    }

    @Override
    public void close() {
        if (simulation != null) {
            simulation.close();
        }
        simulation = null;
    }
}
