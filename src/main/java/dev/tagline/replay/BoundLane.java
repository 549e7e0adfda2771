package dev.tagline.replay;

import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Replays a trace through {@code opt}, which can start only when the trace has ended. */
final class BoundLane implements Lane {
    private final String trace;
    private final Design design;
    private final Meter meter;
    private final SharedBound shared;
    private final Consumer<Result> results;
    private long batches;
    private int addressBits;

    BoundLane(Course course, Design design, SharedBound shared, Consumer<Result> results) {
        trace = course.trace();
        this.design = design;
        this.shared = shared;
        this.results = results;
        meter = new Meter(course, () -> 0);
    }

    @Override
    public void accept(Batch batch) {
        addressBits = Math.max(addressBits, design.addressBitsFor(batch, trace));
        shared.offer(batches++, batch);
    }

    @Override
    public void finish() {
        shared.belady()
                .replay(design.blueprint(), (outcomes, masters, count) -> meter.add(outcomes, masters, 0, count));
        results.accept(
                meter.result(design, design.geometry().withAddressBits(addressBits), OptionalLong.empty(), Map.of()));
    }

    @Override
    public void close() {
        shared.close();
    }
}
