package dev.tagline.sweep;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.replay.Design;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One reading of a trace, and the tasks that share it. */
final class Pass {
    /** What a running cache takes besides its registers: its compiled loop, its class and a buffer of outcomes. */
    private static final long OVERHEAD_BYTES = 1L << 20;

    /** Compiled loops have a fixed space of their own, however much memory there is. */
    private static final int MOST_CACHES = 512;

    private final List<Task> tasks = new ArrayList<>();
    private long bytes;

    /** Tasks that the same accesses serve. The line is 0 where any would give the same. */
    private record Accesses(PinnedTrace trace, int line) {}

    private record Sized(Task task, long bytes) {}

    private Pass() {}

    /** Packs tasks into few passes, each within the budget. Refuses a task that exceeds it alone. */
    static List<Pass> pack(List<Task> tasks, long budget) {
        Map<Accesses, List<Sized>> groups = new LinkedHashMap<>();
        for (Task task : tasks) {
            long bytes = task.design().hostBytes() + OVERHEAD_BYTES;
            if (bytes > budget) {
                throw new BadInputException(task.point() + " needs " + Quantities.roundedBytes(bytes)
                        + ", and --memory is " + Quantities.bytes(budget) + "; raise it");
            }
            int line = task.trace().dependsOnLineSize() ? task.point().line() : 0;
            groups.computeIfAbsent(new Accesses(task.trace(), line), first -> new ArrayList<>())
                    .add(new Sized(task, bytes));
        }
        List<Pass> passes = new ArrayList<>();
        for (List<Sized> group : groups.values()) {
            passes.addAll(firstFitDecreasing(group, budget));
        }
        return passes;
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

    private static List<Pass> firstFitDecreasing(List<Sized> group, long budget) {
        group.sort(Comparator.comparingLong(Sized::bytes).reversed());
        List<Pass> passes = new ArrayList<>();
        for (Sized next : group) {
            int first = 0;
            while (first < passes.size() && !passes.get(first).hasRoom(next.bytes(), budget)) {
                first++;
            }
            if (first == passes.size()) {
                passes.add(new Pass());
            }
            passes.get(first).tasks.add(next.task());
            passes.get(first).bytes += next.bytes();
        }
        return passes;
    }

    private boolean hasRoom(long more, long budget) {
        return tasks.size() < MOST_CACHES && bytes + more <= budget;
    }
}
