package dev.tagline.report.text;

import dev.tagline.cache.Counts;
import dev.tagline.circuit.Statistics;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.replay.Result;
import dev.tagline.replay.TraceResults;
import dev.tagline.trace.Masters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A replay's results for people: one trace in detail, or several side by side. */
public final class ReplayTable {
    private ReplayTable() {}

    public static String of(List<TraceResults> traces, int plannedAddressBits, boolean byMaster) {
        StringBuilder text = new StringBuilder();
        for (TraceResults trace : traces) {
            Result first = trace.results().get(0);
            text.append(Headings.trace(trace.reading(), first));
            text.append(Headings.widening(first, plannedAddressBits));
        }
        text.append(Headings.cache(traces.get(0).results().get(0))).append('\n');
        text.append(traces.size() == 1 ? detail(traces.get(0).results()) : sideBySide(traces));
        for (TraceResults trace : traces) {
            String of = traces.size() == 1
                    ? ""
                    : " of " + Text.escaped(trace.reading().trace());
            Result first = trace.results().get(0);
            if (first.design().blueprint().classifies()) {
                text.append("\nMisses by kind" + of + ":\n\n").append(BreakdownTables.kindsOfMiss(trace.results()));
            }
            if (byMaster) {
                text.append("\nHit rate by master" + of + ":\n\n").append(masters(trace.results()));
            }
            if (!first.intervals().isEmpty()) {
                text.append("\nHit rate by interval" + of + ":\n\n").append(BreakdownTables.intervals(trace.results()));
            }
        }
        return text.toString();
    }

    private static String detail(List<Result> results) {
        Standings standings = standings(results);
        List<String> headings = new ArrayList<>(List.of("policy", "hit rate  "));
        headings.addAll(standings.comparisonHeadings());
        boolean hasMpki = results.get(0).mpki(results.get(0).counts()).isPresent();
        headings.addAll(hasMpki ? List.of("MPKI") : List.of());
        headings.addAll(List.of("memory read", "written", "policy bits", ""));
        TextTable table = new TextTable(headings).alignLeft(headings.size() - 1);
        for (int i = 0; i < results.size(); i++) {
            Result result = results.get(i);
            List<String> row = new ArrayList<>(List.of(result.policy(), standings.rate(i)));
            row.addAll(standings.comparisons(i));
            row.addAll(hasMpki ? List.of(mpki(result, result.counts())) : List.of());
            row.add(Quantities.roundedBytes(result.bytesRead(result.counts())));
            row.add(Quantities.roundedBytes(result.bytesWritten(result.counts())));
            row.add(bits(result));
            row.add(remarks(result));
            table.add(row);
        }
        return table + standings.legend(standings.hasWinner());
    }

    private static String sideBySide(List<TraceResults> traces) {
        List<String> headings = new ArrayList<>(List.of("policy"));
        List<Standings> columns = new ArrayList<>();
        boolean marked = false;
        List<String> names = new ArrayList<>();
        for (TraceResults trace : traces) {
            names.add(trace.reading().trace());
            Standings column = standings(trace.results());
            columns.add(column);
            marked |= column.hasWinner();
        }
        for (String name : shortNames(names)) {
            headings.add(name + "  ");
        }
        Standings means = means(traces);
        columns.add(means);
        headings.add("mean  ");
        headings.addAll(means.comparisonHeadings());
        headings.add("policy bits");
        TextTable table = new TextTable(headings);
        for (int i = 0; i < traces.get(0).results().size(); i++) {
            Result widest = widest(traces, i);
            List<String> row = new ArrayList<>(List.of(widest.policy()));
            for (Standings column : columns) {
                row.add(column.rate(i));
            }
            row.addAll(means.comparisons(i));
            row.add(bits(widest));
            table.add(row);
        }
        return table + means.legend(marked);
    }

    static TextTable masters(List<Result> results) {
        List<String> headings = new ArrayList<>(List.of("policy"));
        List<String> accesses = new ArrayList<>(List.of("(accesses)"));
        for (Map.Entry<Integer, Counts> master : results.get(0).byMaster().entrySet()) {
            headings.add(Masters.name(master.getKey()));
            accesses.add(Text.count(master.getValue().accesses()));
        }
        TextTable table = new TextTable(headings);
        for (Result result : results) {
            List<String> row = new ArrayList<>(List.of(result.policy()));
            for (Counts counts : result.byMaster().values()) {
                row.add(Text.percent(counts.hitRate()));
            }
            table.add(row);
        }
        table.add(accesses);
        return table;
    }

    private static Standings standings(List<Result> results) {
        Standings standings = new Standings();
        for (Result result : results) {
            standings.add(result.policy(), result.isBound(), result.counts().hitRate());
        }
        return standings;
    }

    private static Standings means(List<TraceResults> traces) {
        Standings means = new Standings();
        List<Result> first = traces.get(0).results();
        for (int i = 0; i < first.size(); i++) {
            double sum = 0;
            for (TraceResults trace : traces) {
                sum += trace.results().get(i).counts().hitRate();
            }
            means.add(first.get(i).policy(), first.get(i).isBound(), sum / traces.size());
        }
        return means;
    }

    /** The result whose hardware would serve all the traces. */
    private static Result widest(List<TraceResults> traces, int design) {
        Result widest = traces.get(0).results().get(design);
        for (TraceResults trace : traces) {
            Result result = trace.results().get(design);
            widest = result.geometry().addressBits() > widest.geometry().addressBits() ? result : widest;
        }
        return widest;
    }

    /** File names without their folders, unless that makes two alike. */
    public static List<String> shortNames(List<String> full) {
        List<String> bare = new ArrayList<>();
        for (String name : full) {
            bare.add(name.substring(name.lastIndexOf('/') + 1));
        }
        return Set.copyOf(bare).size() == bare.size() ? bare : full;
    }

    static String mpki(Result result, Counts part) {
        return Text.decimal(result.mpki(part).orElseThrow(), 2);
    }

    private static String bits(Result result) {
        return result.isBound() ? "-" : Text.count(result.policyBits().getAsLong());
    }

    private static String remarks(Result result) {
        List<String> remarks = new ArrayList<>();
        if (result.counts().bypasses() > 0) {
            remarks.add(Text.count(result.counts().bypasses(), "bypass"));
        }
        if (result.counts().prefetches() > 0) {
            remarks.add(Text.count(result.counts().prefetchFills()) + " of "
                    + Text.count(result.counts().prefetches()) + " prefetches filled");
        }
        for (Map.Entry<String, Long> statistic : result.statistics().entrySet()) {
            if (!statistic.getKey().equals(Statistics.PSEL)) {
                remarks.add(Text.count(statistic.getValue()) + " "
                        + statistic.getKey().replace('_', ' '));
            }
        }
        return String.join(", ", remarks);
    }
}
