package dev.tagline.sweep;

import dev.tagline.cache.WritePolicy;
import dev.tagline.common.Text;
import dev.tagline.report.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The results that version 1 left in a folder. They do not say which code made them, so some are run again, and the rest
 * are reused only if those come out the same.
 */
final class Inheritance {
    private final Folder folder;
    private final WritePolicy writes;

    /** Smallest cache first, as a policy shows most where it evicts most. */
    private final List<Task> heirs;

    Inheritance(Folder folder, WritePolicy writes, List<Task> tasks) {
        this.folder = folder;
        this.writes = writes;
        heirs = tasks.stream()
                .filter(task -> task.version1Key() != null && folder.has(task.version1Key()))
                .sorted(Comparator.comparingLong(task -> task.point().size()))
                .toList();
    }

    /** Whether some point has a result of version 1, and no other. */
    boolean isUnclaimed() {
        return heirs.stream().anyMatch(task -> !folder.has(task.point().key()));
    }

    /** A few tasks that between them have every trace and every policy. */
    List<Task> spotChecks() {
        Set<PinnedTrace> traces = new HashSet<>();
        Set<String> policies = new HashSet<>();
        List<Task> checks = new ArrayList<>();
        for (int newAtLeast = 2; newAtLeast > 0; newAtLeast--) {
            for (Task task : heirs) {
                String policy = task.point().policy();
                if ((traces.contains(task.trace()) ? 0 : 1) + (policies.contains(policy) ? 0 : 1) >= newAtLeast) {
                    traces.add(task.trace());
                    policies.add(policy);
                    checks.add(task);
                }
            }
        }
        return checks;
    }

    /** Once the spot checks have run, saves the old results under today's keys if they passed. Returns a note. */
    String claim() {
        List<Task> checks = spotChecks();
        for (Task task : checks) {
            List<Row> before = oldRows(task);
            List<Row> today = rows(task, task.point().key());
            if (before.size() != today.size()
                    || IntStream.range(0, today.size())
                            .anyMatch(i ->
                                    before.get(i).disagreement(today.get(i)).isPresent())) {
                return "the results of release 1.0.0 in " + folder
                        + " are not reused, as this build counts otherwise for " + task.point();
            }
        }
        for (Task task : heirs) {
            if (!folder.has(task.point().key())) {
                folder.save(task.point().key(), oldRows(task));
            }
        }
        return "reusing " + Text.count(heirs.size(), "result") + " of release 1.0.0, after running "
                + Text.count(checks.size()) + " again and getting the same counts";
    }

    private List<Row> oldRows(Task task) {
        return rows(task, Objects.requireNonNull(task.version1Key()));
    }

    private List<Row> rows(Task task, String key) {
        return folder.requireResult(key).at(task.point(), writes, task.variant().options());
    }
}
