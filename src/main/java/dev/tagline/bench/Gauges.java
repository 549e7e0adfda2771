package dev.tagline.bench;

import dev.tagline.pipeline.Stall;
import dev.tagline.pipeline.Timing;
import dev.tagline.pipeline.Wires;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Keeps the counts from which {@link Measurements} are made. */
final class Gauges {
    private final Histogram latencies;
    private final Histogram occupancies;
    private final long[] cyclesOfStall = new long[Stall.values().length + 1];
    private long transfers;
    private long writes;

    Gauges(Timing timing) {
        int queued = (timing.mshrs() + timing.writebackBuffer()) * (timing.memoryInterval() + Timing.TARGETS);
        latencies = new Histogram(4 * (timing.memoryLatency() + queued));
        occupancies = new Histogram(timing.mshrs() + 1);
    }

    /** Counts a stretch of cycles that are all alike. */
    void addCycles(long count, int wires, int mshrsUsed) {
        cyclesOfStall[Wires.stallNumber(wires)] += count;
        occupancies.add(mshrsUsed, count);
    }

    void addResponse(long latency) {
        latencies.add((int) latency, 1);
    }

    void addTransfer(int wires) {
        transfers++;
        writes += (wires & Wires.MEMORY_WRITE) / Wires.MEMORY_WRITE;
    }

    void clear() {
        latencies.clear();
        occupancies.clear();
        Arrays.fill(cyclesOfStall, 0);
        transfers = 0;
        writes = 0;
    }

    Measurements read() {
        Map<Stall, Long> stalls = new EnumMap<>(Stall.class);
        for (Stall cause : Stall.values()) {
            stalls.put(cause, cyclesOfStall[Wires.stallNumber(Wires.of(cause))]);
        }
        return new Measurements(
                occupancies.total(),
                latencies.mean(),
                latencies.percentile(99),
                latencies.percentile(100),
                stalls,
                occupancies.mean(),
                occupancies.percentile(100),
                transfers - writes,
                writes);
    }
}
