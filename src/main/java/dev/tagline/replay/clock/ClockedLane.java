package dev.tagline.replay.clock;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.replay.Course;
import dev.tagline.replay.Design;
import dev.tagline.replay.Meter;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import dev.tagline.waveform.Probe;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Clocks a trace through one pipeline. Its counts are those of the responses. */
final class ClockedLane implements Lane {
    private final Course course;
    private final Design design;
    private final Conditions conditions;
    private final Meter meter;
    private final @Nullable Probe probe;
    private final Consumer<ClockedResult> results;

    private long warmed;
    private boolean measuring;
    private @Nullable Simulation simulation;

    ClockedLane(
            Course course,
            Design design,
            Conditions conditions,
            @Nullable Probe probe,
            Consumer<ClockedResult> results) {
        this.course = course;
        this.design = design;
        this.conditions = conditions;
        this.probe = probe;
        this.results = results;
        meter = new Meter(course, () -> 0);
    }

    @Override
    public void accept(Batch batch) {
        int addressBits = design.addressBitsFor(batch, course.trace());
        if (simulation == null) {
            simulation = new Simulation(course.trace(), design.build(addressBits), conditions, meter::add, probe);
        }
        simulation.widenTo(addressBits);
        int warming = (int) Math.min(course.warmup() - warmed, batch.size());
        simulation.run(batch, 0, warming);
        warmed += warming;
        if (warmed > 0 && warming < batch.size() && !measuring) {
            simulation.startMeasuring();
            measuring = true;
        }
        simulation.run(batch, warming, batch.size());
    }

    @Override
    public void finish() {
        Simulation done = Objects.requireNonNull(simulation);
        done.drain();
        results.accept(new ClockedResult(meter.result(design, done.cache()), done.measurements(), done.dataError()));
    }

    @Override
    public void close() {
        if (simulation != null) {
            simulation.close();
        }
        simulation = null;
    }
}
