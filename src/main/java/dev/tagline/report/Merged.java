package dev.tagline.report;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Results from any sources, in the order given and each once. */
public final class Merged {
    private final Map<Identity, Sourced> rows = new LinkedHashMap<>();
    private final Areas areas = new Areas();
    private final List<String> gaps = new ArrayList<>();

    /** What keeps rows apart. */
    private record Identity(Row.Subject subject, String reading, String master) {}

    private record Sourced(Row row, String source) {}

    public static Merged of(List<Row> rows) {
        Merged merged = new Merged();
        rows.forEach(row -> merged.add(row, "the run"));
        return merged;
    }

    /** Adds a CSV file of results or of costs, with a note if some rows are neither. */
    public void addCsv(Path file, Consumer<String> notes) {
        String name = Text.escaped(file.toString());
        CsvRows.read(file, areas, notes).forEach(row -> add(row, name));
    }

    /** Gives each result its policy's area, from the files of costs. Call it after the last source. */
    public void joinAreas(Consumer<String> notes) {
        rows.replaceAll((identity, next) -> new Sourced(areas.addedTo(next.row()), next.source()));
        areas.unused().ifPresent(notes);
    }

    /** Refuses a row that disagrees with an earlier one of the same result. */
    public void add(Row row, String source) {
        Row.Subject subject = row.subject();
        rows.merge(new Identity(subject, row.reading(), row.master()), new Sourced(row, source), (earlier, next) -> {
            Optional<String> column = earlier.row().disagreement(row);
            if (column.isPresent()) {
                throw new BadInputException(earlier.source() + " and " + source + " disagree on "
                        + Text.escaped(column.get() + " for " + subject.policy() + " on " + subject.trace()) + " at "
                        + subject.cache() + "; their traces or options differed, so report them apart");
            }
            return new Sourced(earlier.row().filledFrom(row.columns(), row::cell), earlier.source());
        });
    }

    public void addGaps(List<String> notes) {
        gaps.addAll(notes);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Notes on the shards and points that are missing; none if every sweep is complete. */
    public List<String> gaps() {
        return gaps;
    }

    /** Notes on rows that share a table, and yet do not cover the same accesses. */
    public List<String> doubts() {
        Map<List<Object>, Long> accessesOfReading = new HashMap<>();
        Map<String, String> doubtOfTrace = new LinkedHashMap<>();
        for (Score score : scores()) {
            Row.Subject subject = score.subject();
            Row.Setup cache = subject.cache();
            Long first = accessesOfReading.putIfAbsent(
                    List.of(subject.trace(), cache.line(), cache.options()), score.accesses());
            if (first != null && first != score.accesses()) {
                doubtOfTrace.putIfAbsent(
                        subject.trace(),
                        "the results for " + Text.escaped(subject.trace()) + " count different accesses, "
                                + Text.count(first) + " and " + Text.count(score.accesses())
                                + ", so compare them with care");
            }
        }
        return List.copyOf(doubtOfTrace.values());
    }

    public Records records() {
        return Records.of(rows.values().stream().map(Sourced::row).toList());
    }

    /** A trace that was read in several ways counts as several, each named with its options. */
    public List<Score> scores() {
        Map<String, Set<String>> readingsOfTrace = new HashMap<>();
        for (Identity identity : rows.keySet()) {
            readingsOfTrace
                    .computeIfAbsent(identity.subject().trace(), first -> new HashSet<>())
                    .add(identity.reading());
        }
        Map<Row.Subject, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach((identity, next) -> {
            Row.Subject subject = identity.subject();
            if (readingsOfTrace.getOrDefault(subject.trace(), Set.of()).size() > 1) {
                String name = (subject.trace() + " " + identity.reading()).stripTrailing();
                subject = new Row.Subject(name, subject.policy(), subject.cache());
            }
            groups.computeIfAbsent(subject, first -> new ArrayList<>()).add(next.row());
        });
        List<Score> scores = new ArrayList<>();
        groups.forEach((subject, group) -> scores.add(new Score(subject, group)));
        return scores;
    }
}
