package dev.tagline.sweep;

import dev.tagline.common.Text;
import dev.tagline.replay.HostMemory;
import dev.tagline.replay.Replay;
import dev.tagline.report.ResultRecords;
import dev.tagline.report.Row;
import dev.tagline.schedule.Fanout;
import dev.tagline.schedule.Job;
import dev.tagline.schedule.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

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
        Folder folder = new Folder(out, notes);
        List<Task> tasks = sweep.tasksOf(shard);
        List<Task> missing =
                tasks.stream().filter(task -> !folder.has(task.point().key())).toList();
        List<Pass> passes = Pass.pack(distinct(missing), memory);
        List<Job> jobs = new ArrayList<>();
        for (Pass pass : passes) {
            HostMemory.refuseIfTooBig(pass.designs());
            jobs.add(job(sweep, pass, folder));
        }
        Plan plan = sweep.plan();
        folder.begin(plan, shard.count());
        notes.accept((shard.count() == 1 ? "" : "shard " + shard + ": ") + Text.count(tasks.size(), "point") + ", "
                + Text.count(tasks.size() - missing.size()) + " already done, " + Text.count(missing.size())
                + " to run in " + Text.count(passes.size(), "pass"));

        int atOnce = Math.min(threads, Pass.atOnce(passes, memory));
        List<String> skipped = Fanout.run(jobs, threads, atOnce, progress).stream()
                .map(Reading::notes)
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Task task : tasks) {
            rows.addAll(folder.requireResult(task.point().key()).at(task.point(), plan.writes(), task.options()));
        }
        return new Finished(rows, skipped);
    }

    /** Copies of one trace have the same keys, and are replayed once. */
    private static List<Task> distinct(List<Task> tasks) {
        Set<String> keys = new HashSet<>();
        return tasks.stream().filter(task -> keys.add(task.point().key())).toList();
    }

    private static Job job(Sweep sweep, Pass pass, Folder folder) {
        Task first = pass.tasks().get(0);
        Replay replay = new Replay(pass.designs(), sweep.optionsFor(first.design()), sweep.counting());
        return replay.job(first.trace().source(), (result, index) -> {
            first.trace().refuseIfChanged();
            Task task = pass.tasks().get(index);
            folder.save(task.point().key(), ResultRecords.rows(result, task.options()));
        });
    }
}
