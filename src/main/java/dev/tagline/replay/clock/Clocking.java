package dev.tagline.replay.clock;

import dev.tagline.bench.Conditions;
import dev.tagline.replay.Course;
import dev.tagline.replay.Design;
import dev.tagline.replay.HostMemory;
import dev.tagline.replay.Replay;
import dev.tagline.schedule.Fanout;
import dev.tagline.schedule.Job;
import dev.tagline.schedule.Lane;
import dev.tagline.schedule.Reading;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import dev.tagline.waveform.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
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
        ClockedResult[][] results =
                new ClockedResult[traces.size()][replay.designs().size()];
        List<Job> jobs = new ArrayList<>();
        for (int trace = 0; trace < traces.size(); trace++) {
            ClockedResult[] row = results[trace];
            jobs.add(job(traces.get(trace), (result, design) -> row[design] = result, trace == 0 ? probe : null));
        }
        int atOnce = Math.min(threads, HostMemory.tracesAtOnce(replay.designs()));
        List<Reading> readings = Fanout.run(jobs, threads, conditions.checksData() ? 1 : atOnce, progress);
        List<ClockedTrace> all = new ArrayList<>();
        for (int trace = 0; trace < traces.size(); trace++) {
            all.add(new ClockedTrace(readings.get(trace), List.of(results[trace])));
        }
        return all;
    }

    /** The job for one trace. It hands on each result, from any thread, with the index of its design. */
    public Job job(TraceSource trace, ObjIntConsumer<ClockedResult> results) {
        return job(trace, results, null);
    }

    private Job job(TraceSource trace, ObjIntConsumer<ClockedResult> results, @Nullable Probe probe) {
        ReadOptions options = conditions.followsTrace() ? replay.options().withTimes() : replay.options();
        Course course = new Replay(replay.designs(), options, replay.counting()).course(trace, new AtomicLong());
        List<Lane> lanes = new ArrayList<>();
        for (Design design : replay.designs()) {
            int index = lanes.size();
            lanes.add(new ClockedLane(
                    course, design, conditions, index == 0 ? probe : null, result -> results.accept(result, index)));
        }
        return course.job(lanes);
    }
}
