package dev.tagline.replay;

import dev.tagline.schedule.Fanout;
import dev.tagline.schedule.Job;
import dev.tagline.schedule.Lane;
import dev.tagline.schedule.Reading;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;

/**
 * Replays traces through a list of designs, reading each trace once. The designs have the same levels in front and, if
 * there are any, the line size of the options.
 */
public record Replay(List<Design> designs, ReadOptions options, Counting counting) {
    /** Returns the results of each trace, in the order given. */
    public List<TraceResults> run(List<TraceSource> traces, int threads, DoubleConsumer progress) {
        int atOnce = HostMemory.tracesAtOnce(designs);
        Result[][] results = new Result[traces.size()][designs.size()];
        AtomicLong intervalRows = new AtomicLong();
        List<Job> jobs = new ArrayList<>();
        for (int trace = 0; trace < traces.size(); trace++) {
            Result[] row = results[trace];
            jobs.add(job(
                    course(traces.get(trace), intervalRows),
                    threads / traces.size(),
                    (result, design) -> row[design] = result));
        }
        List<Reading> readings = Fanout.run(jobs, threads, Math.min(threads, atOnce), progress);
        List<TraceResults> all = new ArrayList<>();
        for (int trace = 0; trace < traces.size(); trace++) {
            all.add(new TraceResults(readings.get(trace), List.of(results[trace])));
        }
        return all;
    }

    /** The job for one trace. It hands on each result, from any thread, with the index of its design. */
    public Job job(TraceSource trace, ObjIntConsumer<Result> results) {
        return job(course(trace, new AtomicLong()), 1, results);
    }

    public Course course(TraceSource trace, AtomicLong intervalRows) {
        return new Course(trace, designs.get(0).front(), readOptions(), counting, intervalRows);
    }

    /** The options, with every column that a design or the counting needs. */
    ReadOptions readOptions() {
        ReadOptions all = counting.byMaster() ? options.withMasters() : options;
        for (Design design : designs) {
            all = design.withColumns(all);
        }
        return all;
    }

    /** Splits the caches by set, where they can be and there are threads to spare. */
    private Job job(Course course, int threads, ObjIntConsumer<Result> results) {
        List<Lane> lanes = new ArrayList<>();
        SharedBound bound = new SharedBound(course.columns());
        Map<SharedClassifier.Yardstick, SharedClassifier> classifiers = new HashMap<>();
        for (int i = 0; i < designs.size(); i++) {
            int index = i;
            Design design = designs.get(i);
            Consumer<Result> ofDesign = result -> results.accept(result, index);
            if (design.policy().isBound()) {
                lanes.add(new BoundLane(course, design, bound, ofDesign));
            } else if (design.blueprint().isPlain()) {
                int slices = SplitCache.slicesFor(design, counting, threads / designs.size());
                lanes.addAll(
                        slices > 1
                                ? new SplitCache(course, design, slices, designs.size(), ofDesign).lanes()
                                : List.of(new CacheLane(course, design, designs.size(), ofDesign)));
            } else {
                lanes.add(new ControllerLane(course, design, SharedClassifier.among(classifiers, design), ofDesign));
            }
        }
        return course.job(lanes);
    }
}
