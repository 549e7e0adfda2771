package dev.tagline.bench;

import dev.tagline.pipeline.Stall;
import java.util.Map;

/**
 * When things happened in a run. A latency is the cycles from a request's being offered to its response's being taken.
 *
 * @param cycles until the last response was taken and the last write had gone to memory
 * @param stalls for every cause, the cycles in which it kept the pipeline from taking a request
 * @param meanMshrs the MSHRs in use, over all cycles
 * @param memoryReads transfers from memory
 * @param memoryWrites transfers to memory
 */
public record Measurements(
        long cycles,
        double meanLatency,
        int p99Latency,
        int maxLatency,
        Map<Stall, Long> stalls,
        double meanMshrs,
        int peakMshrs,
        long memoryReads,
        long memoryWrites) {

    public long stalledCycles() {
        long sum = 0;
        for (long cycles : stalls.values()) {
            sum += cycles;
        }
        return sum;
    }
}
