package dev.tagline.report;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.replay.Result;
import dev.tagline.sweep.SavedSweeps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Results from any sources, in the order given and each once. */
public final class Merged {
    private final Map<Identity, Sourced> rows = new LinkedHashMap<>();
    private final List<String> gaps = new ArrayList<>();

    private record Identity(Row.Subject subject, String master) {}

    private record Sourced(Row row, String source) {}

    private Merged() {}

    public static Merged of(List<Result> results) {
        Merged merged = new Merged();
        merged.addResults(results, "the run");
        return merged;
    }

    /** Reads sweep folders and CSV files, with a note for each damaged file. Refuses two that disagree. */
    public static Merged read(List<Path> sources, Consumer<String> notes) {
        Merged merged = new Merged();
        SavedSweeps sweeps = new SavedSweeps(sources, notes);
        for (Path source : sources) {
            String name = Text.escaped(source.toString());
            if (SavedSweeps.isSweep(source)) {
                merged.addResults(sweeps.read(source), name);
            } else {
                CsvRows.read(source).forEach(row -> merged.add(row, name));
            }
        }
        merged.gaps.addAll(sweeps.gaps());
        return merged;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Notes on the shards and points that are missing; none if every sweep is complete. */
    public List<String> gaps() {
        return gaps;
    }

    /** Notes on traces whose rows cannot be compared, as they do not cover the same accesses. */
    public List<String> doubts() {
        Map<List<Object>, Long> accessesOfReading = new HashMap<>();
        Set<String> doubts = new LinkedHashSet<>();
        for (Score score : scores()) {
            Row.Subject subject = score.subject();
            Long first = accessesOfReading.putIfAbsent(
                    List.of(subject.trace(), subject.cache().line()), score.accesses());
            if (first != null && first != score.accesses()) {
                doubts.add("the results for " + Text.escaped(subject.trace()) + " count different accesses, "
                        + Text.count(first) + " and " + Text.count(score.accesses()) + ", so compare them with care");
            }
        }
        return List.copyOf(doubts);
    }

    public Records records() {
        Set<String> columns = new LinkedHashSet<>(isEmpty() ? ResultRecords.columns(List.of()) : ResultRecords.LEADING);
        rows.values().forEach(next -> columns.addAll(next.row().cells().keySet()));
        List<List<Object>> cells = rows.values().stream()
                .map(next -> columns.stream().map(next.row()::cell).toList())
                .toList();
        return new Records(List.copyOf(columns), cells);
    }

    public List<Score> scores() {
        Map<Row.Subject, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach((identity, next) -> groups.computeIfAbsent(identity.subject(), first -> new ArrayList<>())
                .add(next.row()));
        return groups.values().stream().map(Score::new).toList();
    }

    private void addResults(List<Result> results, String source) {
        for (Result result : results) {
            Row.of(result).forEach(row -> add(row, source));
        }
    }

    private void add(Row row, String source) {
        Sourced earlier = rows.putIfAbsent(new Identity(row.subject(), row.master()), new Sourced(row, source));
        if (earlier == null) {
            return;
        }
        row.cells().forEach((column, cell) -> {
            Object kept = earlier.row().cell(column);
            if (kept == Records.NONE) {
                earlier.row().cells().put(column, cell);
            } else if (cell != Records.NONE && !kept.toString().equals(cell.toString())) {
                Row.Subject subject = row.subject();
                throw new BadInputException(earlier.source() + " and " + source + " disagree on "
                        + Text.escaped(column + " for " + subject.policy() + " on " + subject.trace()) + " at "
                        + subject.cache() + "; their traces or options differed, so report them apart");
            }
        });
    }
}
