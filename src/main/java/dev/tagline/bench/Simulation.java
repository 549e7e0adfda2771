package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Rehearsal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.trace.Batch;
import dev.tagline.waveform.Probe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Clocks one trace through one cache. Where the trace is cut into batches changes nothing. */
public final class Simulation implements AutoCloseable {
    private static final int MOST_LINE_BYTES_WITH_DATA = 4096;
    private static final long MOST_BYTES_WITH_DATA = 256L << 20;

    /** A start in single requests makes the JIT compile the loop once, and not also in mid-run. */
    private static final int EARLY_CYCLES = 10_000;

    private final Responses responses;
    private Testbench bench;
    private CycleLoop loop;
    private long now;

    /** Takes over a cache, and closes it when it is closed itself. The trace's name is for messages. */
    public Simulation(String trace, Cache cache, Conditions conditions, Responses responses, @Nullable Probe probe) {
        this.responses = responses;
        bench = new Testbench(cache, conditions, new Arrivals(trace, conditions.cyclesPerTick()), probe);
        loop = CycleLoop.of(bench);
    }

    /** Refuses a cache that is too large to carry data in. */
    public static void checkDataFits(Geometry geometry) {
        if (geometry.lineBytes() > MOST_LINE_BYTES_WITH_DATA || geometry.sizeBytes() > MOST_BYTES_WITH_DATA) {
            throw new BadInputException(
                    "checking data takes a --size of at most " + Quantities.bytes(MOST_BYTES_WITH_DATA)
                            + " and a --line of at most " + Quantities.bytes(MOST_LINE_BYTES_WITH_DATA));
        }
    }

    /** Makes room for addresses of this width, even while requests are under way. */
    public void widenTo(int addressBits) {
        if (addressBits > cache().geometry().addressBits()) {
            bench = new Testbench(bench, addressBits);
            loop = CycleLoop.of(bench);
        }
    }

    /** Runs until these accesses have been accepted. The last of them are answered in a later call. */
    public void run(Batch batch, int from, int to) {
        if (now == 0 && to - from >= Rehearsal.LONG_RUN) {
            CycleRehearsal.of(cache(), bench.conditions);
        }
        int start = from;
        while (start < to) {
            int end = Math.min(to, start + (now < EARLY_CYCLES ? 1 : CycleLoop.STRIDE));
            if (bench.conditions.checksData()) {
                bench.requester.scoreboard.flat.prefetch(batch.addresses(), start, end);
                bench.memory.contents.prefetch(batch.addresses(), start, end);
            }
            now = loop.stride(batch, start, end, now);
            bench.requester.flush(responses);
            start = end;
        }
    }

    /** As {@link #run}, for one of many short simulations, where compiling a loop for each would take most of the time. */
    public void runBriefly(Batch batch) {
        for (int next = 0; next < batch.size(); next++) {
            bench.offer(batch, next, now);
            while (bench.requester.isOffering()) {
                now = bench.step(now);
            }
            bench.requester.flush(responses);
        }
    }

    /** Runs until every request has been answered and every write has gone to memory. */
    public void drain() {
        now = bench.drain(now);
        bench.requester.flush(responses);
    }

    /** Ends a warm-up: drains the pipeline, and forgets what has been measured. */
    public void startMeasuring() {
        drain();
        bench.gauges.clear();
    }

    /** The cycles run so far, a warm-up's included. */
    public long now() {
        return now;
    }

    public Measurements measurements() {
        return bench.gauges.read();
    }

    /** The first response whose data was wrong. */
    public Optional<String> dataError() {
        return bench.requester.scoreboard.firstError();
    }

    public Cache cache() {
        return bench.cache;
    }

    Memory memory() {
        return bench.memory;
    }

    @Override
    public void close() {
        bench.close();
    }
}
