package dev.tagline.sweep;

import dev.tagline.bench.Conditions;
import dev.tagline.common.Text;
import dev.tagline.replay.HostMemory;
import dev.tagline.replay.Replay;
import dev.tagline.replay.clock.Clocking;
import dev.tagline.report.ClockRecords;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.ResultRecords;
import dev.tagline.report.Row;
import dev.tagline.schedule.Fanout;
import dev.tagline.schedule.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * Runs the points of a shard that its folder does not hold yet.
 *
 * @param memory the bytes that all running caches may take together
 */
public record Runner(Path out, Shard shard, long memory, int threads) {
    /**
     * A finished shard.
     *
     * @param rows old and new, in the order of the plan
     * @param notes what reading the traces skipped
     */
    public record Finished(List<Row> rows, List<String> notes) {}

    /** Says what there is to do, then saves each result as it comes. */
    public Finished run(Sweep sweep, Consumer<String> notes, DoubleConsumer progress) {
        Set<String> said = new HashSet<>();
        Folder folder = new Folder(out, damage -> {
            if (said.add(damage)) {
                notes.accept(damage);
            }
        });
        Plan plan = sweep.plan();
        List<Task> tasks = sweep.tasksOf(shard);
        Set<String> skipped = new LinkedHashSet<>();
        List<Task> missing = missing(tasks, folder);
        List<Pass> passes = passes(missing);
        folder.begin(plan, shard.count());
        Inheritance inheritance = new Inheritance(folder, plan.writes(), tasks);
        if (inheritance.isUnclaimed()) {
            skipped.addAll(run(passes(missing(inheritance.spotChecks(), folder)), sweep, folder, progress));
            notes.accept(inheritance.claim());
            missing = missing(tasks, folder);
            passes = passes(missing);
        }
        notes.accept((shard.count() == 1 ? "" : "shard " + shard + ": ") + Text.count(tasks.size(), "point") + ", "
                + Text.count(tasks.size() - missing.size()) + " already done, " + Text.count(missing.size())
                + " to run in " + Text.count(passes.size(), "pass"));
        skipped.addAll(run(passes, sweep, folder, progress));
        List<Row> rows = new ArrayList<>();
        for (Task task : tasks) {
            rows.addAll(folder.requireResult(task.point().key())
                    .at(task.point(), plan.writes(), task.variant().options()));
        }
        return new Finished(rows, List.copyOf(skipped));
    }

    private static List<Task> missing(List<Task> tasks, Folder folder) {
        return tasks.stream().filter(task -> !folder.has(task.point().key())).toList();
    }

    /** Copies of one trace have the same keys, and are replayed once. */
    private List<Pass> passes(List<Task> tasks) {
        Set<String> keys = new HashSet<>();
        List<Task> distinct =
                tasks.stream().filter(task -> keys.add(task.point().key())).toList();
        List<Pass> passes = Pass.pack(
                distinct, memory, Math.min(threads, Runtime.getRuntime().availableProcessors()));
        passes.forEach(pass -> HostMemory.refuseIfTooBig(pass.designs()));
        return passes;
    }

    /** Returns what reading the traces skipped. */
    private List<String> run(List<Pass> passes, Sweep sweep, Folder folder, DoubleConsumer progress) {
        List<Job> jobs = passes.stream().map(pass -> job(sweep, pass, folder)).toList();
        return Fanout.run(jobs, threads, Math.min(threads, Pass.atOnce(passes, memory)), progress).stream()
                .flatMap(reading -> reading.notes().stream())
                .toList();
    }

    private static Job job(Sweep sweep, Pass pass, Folder folder) {
        PinnedTrace trace = pass.tasks().get(0).trace();
        Variant shared = pass.tasks().get(0).variant();
        Replay replay = new Replay(pass.designs(), shared.reading(), sweep.counting());
        ObjIntConsumer<Function<Map<OptionColumn, Object>, List<Row>>> save = (rowsWith, index) -> {
            Task task = pass.tasks().get(index);
            trace.refuseIfChanged();
            folder.save(task.point().key(), rowsWith.apply(task.variant().options()));
        };
        Conditions conditions = shared.clocking();
        if (conditions == null) {
            return replay.job(
                    trace.source(),
                    (result, index) -> save.accept(options -> ResultRecords.rows(result, options), index));
        }
        boolean byMaster = sweep.counting().byMaster();
        return new Clocking(replay, conditions)
                .job(
                        trace.source(),
                        (result, index) -> save.accept(options -> ClockRecords.rows(result, byMaster, options), index));
    }
}
