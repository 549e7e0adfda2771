package dev.tagline.replay;

import dev.tagline.bench.Conditions;
import dev.tagline.schedule.Fanout;
import dev.tagline.schedule.Job;
import dev.tagline.schedule.Reading;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import dev.tagline.waveform.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The clocked form of a replay: the same designs, each in a pipeline. */
public record Clocking(Replay replay, Conditions conditions) {
    /**
     * Returns the results of each trace, in the order given.
     *
     * @param probe watches the first design on the first trace
     */
    public List<ClockedTrace> run(
            List<TraceSource> traces, int threads, DoubleConsumer progress, @Nullable Probe probe) {
        List<List<ClockedLane>> lanes = new ArrayList<>();
        List<Job> jobs = new ArrayList<>();
        for (TraceSource trace : traces) {
            List<ClockedLane> ofTrace = new ArrayList<>();
            for (Design design : replay.designs()) {
                boolean isFirst = lanes.isEmpty() && ofTrace.isEmpty();
                ofTrace.add(
                        new ClockedLane(trace.name(), design, conditions, replay.counting(), isFirst ? probe : null));
            }
            lanes.add(ofTrace);
            jobs.add(new Job(trace, readOptions(), ofTrace));
        }
        int atOnce = Math.min(threads, HostMemory.tracesAtOnce(replay.designs()));
        List<Reading> readings = Fanout.run(jobs, threads, conditions.checksData() ? 1 : atOnce, progress);
        List<ClockedTrace> all = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            all.add(new ClockedTrace(
                    readings.get(i),
                    lanes.get(i).stream().map(ClockedLane::result).toList()));
        }
        return all;
    }

    private ReadOptions readOptions() {
        ReadOptions options = replay.counting().byMaster() ? replay.options().withMasters() : replay.options();
        return conditions.followsTrace() ? options.withTimes() : options;
    }
}
