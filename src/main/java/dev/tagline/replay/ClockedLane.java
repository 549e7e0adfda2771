package dev.tagline.replay;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import dev.tagline.waveform.Probe;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Clocks a trace through one pipeline. Its counts are those of the responses. */
final class ClockedLane implements Lane {
    private final String trace;
    private final Design design;
    private final Conditions conditions;
    private final Meter meter;
    private final @Nullable Probe probe;
    private final Consumer<ClockedResult> results;

    private long warmupLeft;
    private @Nullable Simulation simulation;

    ClockedLane(
            String trace,
            Design design,
            Conditions conditions,
            Counting counting,
            @Nullable Probe probe,
            Consumer<ClockedResult> results) {
        this.trace = trace;
        this.design = design;
        this.conditions = conditions;
        this.probe = probe;
        this.results = results;
        meter = new Meter(counting, () -> 0);
        warmupLeft = counting.warmup();
    }

    @Override
    public void accept(Batch batch) {
        int addressBits = design.addressBitsFor(batch, trace);
        if (simulation == null) {
            simulation = new Simulation(trace, design.build(addressBits), conditions, meter::add, probe);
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
        results.accept(
                new ClockedResult(meter.result(trace, design, done.cache()), done.measurements(), done.dataError()));
    }

    @Override
    public void close() {
        if (simulation != null) {
            simulation.close();
        }
        simulation = null;
    }
}
