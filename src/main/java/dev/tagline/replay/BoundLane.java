package dev.tagline.replay;

import dev.tagline.cache.OutcomeLog;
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

    BoundLane(String trace, Design design, Counting counting, SharedBound shared, Consumer<Result> results) {
        this.trace = trace;
        this.design = design;
        this.shared = shared;
        this.results = results;
        meter = new Meter(counting, () -> 0);
    }

    @Override
    public void accept(Batch batch) {
        addressBits = Math.max(addressBits, design.addressBitsFor(batch, trace));
        shared.offer(batches++, batch);
    }

    @Override
    public void finish() {
        shared.belady()
                .replay(
                        design.geometry(),
                        design.writePolicy(),
                        design.policy().isBoundWithBypass(),
                        (outcomes, masters, count) -> meter.add(OutcomeLog.of(outcomes), masters, 0, count));
        results.accept(new Result(
                trace,
                design.policy().label(),
                design.geometry().withAddressBits(addressBits),
                design.writePolicy(),
                design.organisation(),
                OptionalLong.empty(),
                meter.counts(trace),
                Map.of(),
                meter.byMaster(),
                meter.timeline()));
    }

    @Override
    public void close() {
        shared.close();
    }
}
