package dev.tagline.sweep;

import dev.tagline.bench.Conditions;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.levels.Front;
import dev.tagline.replay.Design;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One reading of a trace, and the tasks that share it. */
final class Pass {
    /** What a running cache takes besides its registers: its compiled loop, its class and a buffer of outcomes. */
    private static final long OVERHEAD_BYTES = 1L << 20;

    /** Compiled loops have a fixed space of their own, however much memory there is. */
    private static final int MOST_CACHES = 512;

    /** An interruption loses the pass under way, so a pass is planned to take about a minute. */
    private static final double NANOS_PER_PASS = 60e9;

    /** Rough costs of an access to one cache. A wrong guess changes the length of a pass, and never a result. */
    private static final double NANOS_PER_REPLAYED = 20;

    private static final double NANOS_PER_CLOCKED = 300;

    /** Roughly the share of the accesses that levels in front let through. */
    private static final double SHARE_BEHIND_LEVELS = 0.1;

    /** However long the trace, a pass may have the caches of a plain replay, or reading would outweigh them. */
    private static final int FEWEST_REPLAYED = 8;

    private final List<Task> tasks = new ArrayList<>();
    private long bytes;

    /** Tasks that one job serves. The line is 0 where any would give the same accesses. */
    private record Accesses(
            PinnedTrace trace,
            int line,
            Front front,
            @Nullable Conditions clocking) {}

    private record Sized(Task task, long bytes) {}

    private Pass(long bytes) {
        this.bytes = bytes;
    }

    /** Packs tasks into few passes, each within the budget of memory. Refuses a task that exceeds it alone. */
    static List<Pass> pack(List<Task> tasks, long budget, int threads) {
        boolean linesMatter = tasks.stream().anyMatch(task -> task.variant().shapesAccesses());
        Map<Accesses, List<Sized>> groups = new LinkedHashMap<>();
        for (Task task : tasks) {
            Front front = task.design().front();
            long bytes = task.design().hostBytes() + OVERHEAD_BYTES;
            if (bytes + front.hostBytes() > budget) {
                throw new BadInputException(
                        task.point() + " needs " + Quantities.roundedBytes(bytes + front.hostBytes())
                                + ", and --memory is " + Quantities.bytes(budget) + "; raise it");
            }
            int line = linesMatter || task.trace().dependsOnLineSize()
                    ? task.point().line()
                    : 0;
            groups.computeIfAbsent(
                            new Accesses(
                                    task.trace(), line, front, task.variant().clocking()),
                            first -> new ArrayList<>())
                    .add(new Sized(task, bytes));
        }
        List<Pass> passes = new ArrayList<>();
        groups.forEach((shared, group) -> {
            double share = shared.front.isEmpty() ? 1 : SHARE_BEHIND_LEVELS;
            int most = group.size() <= threads
                    ? threads
                    : mostCaches(share * (double) shared.trace.accesses(), shared.clocking != null, threads);
            passes.addAll(firstFitDecreasing(group, shared.front.hostBytes(), budget, Math.min(most, MOST_CACHES)));
        });
        return passes;
    }

    /** How many caches can take so many accesses in the time of a pass. */
    static int mostCaches(double accesses, boolean clocked, int threads) {
        double inTime = NANOS_PER_PASS * threads / (accesses * (clocked ? NANOS_PER_CLOCKED : NANOS_PER_REPLAYED));
        return Math.max((int) inTime, Math.max(threads, clocked ? 1 : FEWEST_REPLAYED));
    }

    /** How many of these passes may be under way at once. */
    static int atOnce(List<Pass> passes, long budget) {
        long most = MOST_CACHES;
        for (Pass pass : passes) {
            most = Math.min(most, Math.min(budget / pass.bytes, MOST_CACHES / pass.tasks.size()));
        }
        return (int) most;
    }

    List<Task> tasks() {
        return tasks;
    }

    List<Design> designs() {
        return tasks.stream().map(Task::design).toList();
    }

    private static List<Pass> firstFitDecreasing(List<Sized> group, long frontBytes, long budget, int most) {
        group.sort(Comparator.comparingLong(Sized::bytes).reversed());
        List<Pass> passes = new ArrayList<>();
        for (Sized next : group) {
            int first = 0;
            while (first < passes.size() && !passes.get(first).hasRoom(next.bytes(), budget, most)) {
                first++;
            }
            if (first == passes.size()) {
                passes.add(new Pass(frontBytes));
            }
            passes.get(first).tasks.add(next.task());
            passes.get(first).bytes += next.bytes();
        }
        return passes;
    }

    private boolean hasRoom(long more, long budget, int most) {
        return tasks.size() < most && bytes + more <= budget;
    }
}
