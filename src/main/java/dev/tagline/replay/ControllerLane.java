package dev.tagline.replay;

import dev.tagline.cache.Bill;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.circuit.Statistics;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.Classifier;
import dev.tagline.engine.Controller;
import dev.tagline.engine.Driver;
import dev.tagline.engine.Engine;
import dev.tagline.register.Bits;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replays a trace through one cache that is wide, prefetches or classifies its misses. */
final class ControllerLane implements Lane {
    private final Course course;
    private final Design design;
    private final @Nullable SharedClassifier shared;
    private final Meter meter;
    private final Consumer<Result> results;

    private @Nullable Driver driver;
    private long batches;

    /** A design that classifies without a shared classifier gets one of its own. */
    ControllerLane(Course course, Design design, @Nullable SharedClassifier shared, Consumer<Result> results) {
        this.course = course;
        this.design = design;
        this.shared = shared;
        this.results = results;
        meter = new Meter(course, () -> engine().statistics().getOrDefault(Statistics.PSEL, 0L));
    }

    @Override
    public void accept(Batch batch) {
        int addressBits = design.addressBitsFor(batch, course.trace());
        if (driver == null) {
            Blueprint cache = design.blueprint().withGeometry(design.geometry().withAddressBits(addressBits));
            long addressMask = Bits.low(design.addressWidthFixed() ? addressBits : Long.SIZE);
            Classifier own = shared == null ? cache.newClassifier() : null;
            driver = new Driver(new Controller(cache, course.columns(), addressMask, own, null));
        }
        int from = 0;
        do {
            int to = from + meter.room(batch.size() - from);
            OutcomeLog log = driver.play(batch, from, to);
            if (shared != null) {
                mark(log, shared.kindsOfMiss(batches, batch), from, to);
            }
            meter.add(log, batch.masters(), from, to);
            from = to;
        } while (from < batch.size());
        batches++;
    }

    @Override
    public void finish() {
        Bill bill = engine().bill();
        results.accept(
                meter.result(design, bill.geometry(), OptionalLong.of(bill.policyBits()), engine().statistics()));
    }

    @Override
    public void close() {
        if (driver != null) {
            driver.close();
        }
        if (shared != null) {
            shared.close();
        }
        driver = null;
    }

    private static void mark(OutcomeLog log, int[] kindsOfMiss, int from, int to) {
        for (int i = from; i < to; i++) {
            log.set(i, Classifier.marked(log.get(i), kindsOfMiss[i]));
        }
    }

    private Engine engine() {
        return Objects.requireNonNull(driver).engine();
    }
}
