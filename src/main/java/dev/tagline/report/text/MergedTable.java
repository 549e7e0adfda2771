package dev.tagline.report.text;

import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.report.Merged;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.ResultRecords;
import dev.tagline.report.Row;
import dev.tagline.report.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Merged results for people: a table for each cache, with policies down and traces across. Any cell may be missing. */
public final class MergedTable {
    private static final String ABSENT = "-  ";

    private final List<String> traces;
    private final Map<String, Map<String, Score>> byPolicyAndTrace = new LinkedHashMap<>();
    private final List<String> headings = new ArrayList<>(List.of("policy"));
    private final Map<String, List<String>> cellsOfPolicy = new LinkedHashMap<>();
    private boolean marked;

    private MergedTable(List<Score> scores) {
        traces =
                scores.stream().map(score -> score.subject().trace()).distinct().toList();
        for (Score score : scores) {
            String policy = score.subject().policy();
            byPolicyAndTrace
                    .computeIfAbsent(policy, first -> new LinkedHashMap<>())
                    .put(score.subject().trace(), score);
        }
    }

    /** Prints this table, or else the records. */
    public static void print(Merged merged, OutputFormat format, OutputStream out) throws IOException {
        if (format == OutputFormat.TABLE) {
            out.write(of(merged.scores()).getBytes(StandardCharsets.UTF_8));
        } else {
            merged.records().print(format, out);
        }
    }

    private static String of(List<Score> scores) {
        Map<Row.Setup, List<Score>> byCache = new LinkedHashMap<>();
        for (Score score : scores) {
            byCache.computeIfAbsent(score.subject().cache(), first -> new ArrayList<>())
                    .add(score);
        }
        List<String> blocks = new ArrayList<>();
        String legend = "";
        for (Map.Entry<Row.Setup, List<Score>> cache : byCache.entrySet()) {
            MergedTable table = new MergedTable(cache.getValue());
            String own = table.fill();
            legend = own.length() > legend.length() ? own : legend;
            blocks.add("Cache: " + cache.getKey() + "\n" + table.levels() + "\n" + table.text());
        }
        return String.join("\n", blocks) + legend;
    }

    /** Adds the columns, and returns their legend. */
    private String fill() {
        List<String> names = ReplayTable.shortNames(traces);
        for (int i = 0; traces.size() > 1 && i < traces.size(); i++) {
            addRates(names.get(i), List.of(traces.get(i)), false);
        }
        Standings overall = addRates(traces.size() > 1 ? "mean" : names.get(0), traces, true);
        if (traces.size() == 1) {
            addTraffic("memory read", "memory_read_bytes");
            addTraffic("written", "memory_write_bytes");
        }
        addMean("MPKI", Score::mpki, mpki -> Text.decimal(mpki, 2));
        Score.KINDS_OF_MISS.forEach(kind -> addMean(kind, score -> score.shareOf(kind), Text::percent));
        if (headings.contains(Score.KINDS_OF_MISS.get(0)) && hasSectorMisses()) {
            addMean("sector", score -> score.shareOf("sector_misses"), Text::percent);
        }
        addMean("cycles", score -> score.cycles().stream().asDoubleStream().max(), MergedTable::whole);
        addMean("area", Score::area, MergedTable::whole);
        headings.add("policy bits");
        byPolicyAndTrace.forEach((policy, byTrace) -> {
            OptionalLong bits = byTrace.values().stream()
                    .flatMapToLong(score -> score.policyBits().stream())
                    .max();
            cells(policy).add(bits.isPresent() ? Text.count(bits.getAsLong()) : "-");
        });
        boolean classifies = headings.contains(Score.KINDS_OF_MISS.get(0));
        return overall.legend(marked) + (classifies ? "Each kind of miss is a share of the accesses.\n" : "");
    }

    private boolean hasSectorMisses() {
        return traces.stream()
                .flatMap(trace -> scoresOf(trace).stream())
                .anyMatch(score -> score.total("sector_misses").orElse(0) > 0);
    }

    /** Adds a figure's mean over the traces, if any policy has it for them all. */
    private void addMean(String heading, Function<Score, OptionalDouble> figure, DoubleFunction<String> spelling) {
        Map<String, String> cellOfPolicy = new HashMap<>();
        byPolicyAndTrace.forEach((policy, byTrace) -> {
            DoubleSummaryStatistics values = byTrace.values().stream()
                    .flatMapToDouble(score -> figure.apply(score).stream())
                    .summaryStatistics();
            if (values.getCount() == traces.size()) {
                cellOfPolicy.put(policy, spelling.apply(values.getAverage()));
            }
        });
        if (!cellOfPolicy.isEmpty()) {
            headings.add(heading);
            byPolicyAndTrace.keySet().forEach(policy -> cells(policy).add(cellOfPolicy.getOrDefault(policy, "-")));
        }
    }

    private static String whole(double value) {
        return Text.count(Math.round(value));
    }

    /** Adds the mean hit rate over some traces, of each policy that has them all. */
    private Standings addRates(String heading, List<String> over, boolean compared) {
        Standings standings = new Standings();
        Map<String, Integer> placeOfPolicy = new HashMap<>();
        byPolicyAndTrace.forEach((policy, byTrace) -> {
            if (byTrace.keySet().containsAll(over)) {
                List<Score> scores = over.stream().map(byTrace::get).toList();
                standings.add(policy, scores.get(0).policyBits().isEmpty(), mean(scores));
                placeOfPolicy.put(policy, placeOfPolicy.size());
            }
        });
        marked |= standings.hasWinner();
        headings.add(heading + "  ");
        headings.addAll(compared ? standings.comparisonHeadings() : List.of());
        byPolicyAndTrace.keySet().forEach(policy -> {
            List<String> cells = cells(policy);
            int index = placeOfPolicy.getOrDefault(policy, -1);
            cells.add(index < 0 ? ABSENT : standings.rate(index));
            if (compared && index >= 0) {
                cells.addAll(standings.comparisons(index));
            }
            while (cells.size() < headings.size()) {
                cells.add("-");
            }
        });
        return standings;
    }

    private void addTraffic(String heading, String column) {
        headings.add(heading);
        byPolicyAndTrace.forEach((policy, byTrace) -> {
            OptionalLong bytes = byTrace.values().iterator().next().total(column);
            cells(policy).add(bytes.isPresent() ? Quantities.roundedBytes(bytes.getAsLong()) : "-");
        });
    }

    private List<String> cells(String policy) {
        return cellsOfPolicy.computeIfAbsent(policy, first -> new ArrayList<>(List.of(policy)));
    }

    private String text() {
        TextTable table = new TextTable(headings);
        cellsOfPolicy.values().forEach(table::add);
        StringBuilder text = new StringBuilder(table.toString());
        traces.forEach(trace -> text.append(masters(trace)));
        return text.toString();
    }

    /** A line for each level in front and trace. Every policy has the same. */
    private String levels() {
        StringBuilder lines = new StringBuilder();
        for (String trace : traces) {
            for (Score.Filtering level : scoresOf(trace).get(0).levels()) {
                lines.append("  " + level.name() + (traces.size() > 1 ? " on " + Text.escaped(trace) : "") + ": "
                        + Text.count(level.accesses(), "access") + ", " + Text.count(level.misses(), "miss") + "\n");
            }
        }
        return lines.toString();
    }

    private List<Score> scoresOf(String trace) {
        return byPolicyAndTrace.values().stream()
                .flatMap(byTrace -> Stream.ofNullable(byTrace.get(trace)))
                .toList();
    }

    /** Empty unless the trace's masters were counted apart. */
    private String masters(String trace) {
        List<Score> scores = scoresOf(trace);
        List<String> masters = scores.stream()
                .flatMap(score -> score.rows().stream().map(Row::master))
                .filter(master -> !master.equals(ResultRecords.ALL_MASTERS))
                .distinct()
                .toList();
        TextTable table = new TextTable(
                Stream.concat(Stream.of("policy"), masters.stream()).toList());
        for (Score score : scores) {
            List<String> row = new ArrayList<>(List.of(score.subject().policy()));
            Map<String, String> rateOfMaster = new HashMap<>();
            for (Row own : score.rows()) {
                rateOfMaster.put(
                        own.master(), Text.percent((double) own.count("hits") / (double) own.count("accesses")));
            }
            masters.forEach(master -> row.add(rateOfMaster.getOrDefault(master, "-")));
            table.add(row);
        }
        return masters.isEmpty() ? "" : "\nHit rate by master of " + Text.escaped(trace) + ":\n\n" + table;
    }

    private static double mean(List<Score> scores) {
        return scores.stream().mapToDouble(Score::hitRate).average().orElseThrow();
    }
}
