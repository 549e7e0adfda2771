package dev.tagline.replay;

import dev.tagline.cache.AccessLoop;
import dev.tagline.cache.Cache;
import dev.tagline.circuit.Statistics;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Replays a trace through one cache. */
final class CacheLane implements Lane {
    private final String trace;
    private final Design design;
    private final Meter meter;
    private final Consumer<Result> results;

    private @Nullable Cache cache;
    private @Nullable AccessLoop loop;
    private byte[] outcomes = {};

    CacheLane(String trace, Design design, Counting counting, Consumer<Result> results) {
        this.trace = trace;
        this.design = design;
        this.results = results;
        meter = new Meter(counting, () -> cache().statistics().getOrDefault(Statistics.PSEL, 0L));
    }

    @Override
    public void accept(Batch batch) {
        AccessLoop fitting = loopFor(batch);
        if (outcomes.length < batch.size()) {
            outcomes = new byte[batch.addresses().length];
        }
        int from = 0;
        while (from < batch.size()) {
            int to = from + meter.room(batch.size() - from);
            fitting.run(batch.addresses(), batch.writes(), outcomes, from, to);
            meter.add(outcomes, batch.masters(), from, to);
            from = to;
        }
    }

    @Override
    public void finish() {
        results.accept(meter.result(trace, design, cache()));
    }

    @Override
    public void close() {
        if (cache != null) {
            cache.close();
        }
        cache = null;
        loop = null;
        outcomes = new byte[0];
    }

    private AccessLoop loopFor(Batch batch) {
        int addressBits = design.addressBitsFor(batch, trace);
        if (loop == null) {
            cache = new Cache(design.geometry().withAddressBits(addressBits), design.writePolicy(), design.policy());
            loop = AccessLoop.of(cache, batch.size());
        } else if (addressBits > cache().geometry().addressBits()) {
            cache = cache().widened(addressBits);
            loop = AccessLoop.of(cache, batch.size());
        }
        return loop;
    }

    private Cache cache() {
        return Objects.requireNonNull(cache);
    }
}
