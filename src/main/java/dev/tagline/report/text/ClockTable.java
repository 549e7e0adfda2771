package dev.tagline.report.text;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Measurements;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.pipeline.Stall;
import dev.tagline.replay.Result;
import dev.tagline.replay.clock.ClockedResult;
import dev.tagline.replay.clock.ClockedTrace;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;

/** Clocked results for people: for each trace, the timing of each policy and then why it stalled. */
public final class ClockTable {
    private ClockTable() {}

    public static String of(
            List<ClockedTrace> traces, Conditions conditions, int plannedAddressBits, boolean byMaster) {
        StringBuilder text = new StringBuilder();
        for (ClockedTrace trace : traces) {
            Result first = trace.results().get(0).result();
            text.append(text.isEmpty() ? "" : "\n").append(Headings.trace(trace.reading(), first));
            text.append(Headings.widening(first, plannedAddressBits)).append(Headings.cache(first));
            text.append("Timing: ").append(conditions.timing()).append("\n\n");
            text.append(timing(trace.results()));
            text.append("\nStalled cycles, by cause:\n\n").append(stalls(trace.results()));
            if (byMaster) {
                text.append("\nHit rate by master:\n\n")
                        .append(ReplayTable.masters(trace.untimed().results()));
            }
        }
        return text.toString();
    }

    private static String timing(List<ClockedResult> results) {
        LongSummaryStatistics cycles = new LongSummaryStatistics();
        long lru = 0;
        for (ClockedResult clocked : results) {
            cycles.accept(clocked.measurements().cycles());
            lru = clocked.result().policy().equals("lru")
                    ? clocked.measurements().cycles()
                    : lru;
        }
        boolean hasWinner = cycles.getMin() < cycles.getMax();
        boolean compares = lru > 0 && results.size() > 1;
        List<String> headings = new ArrayList<>(List.of("policy", "hit rate", "cycles  "));
        headings.addAll(compares ? List.of("vs lru") : List.of());
        headings.addAll(List.of("latency", "p99", "MSHRs", "memory read", "written", "policy bits"));
        TextTable table = new TextTable(headings);
        for (ClockedResult clocked : results) {
            long own = clocked.measurements().cycles();
            String mark = hasWinner && own == cycles.getMin() ? Standings.BEST_MARK : " ";
            List<String> row = new ArrayList<>(List.of(
                    clocked.result().policy(),
                    Text.percent(clocked.result().counts().hitRate()),
                    Text.count(own) + " " + mark));
            if (compares) {
                row.add((own > lru ? "+" : "") + Text.percent((double) (own - lru) / lru));
            }
            row.addAll(details(clocked.result(), clocked.measurements()));
            table.add(row);
        }
        return table + "\n" + (hasWinner ? Standings.BEST_MARK + " fewest cycles; " : "")
                + "latency: mean and 99th percentile, in cycles; MSHRs: mean in use\n";
    }

    private static List<String> details(Result result, Measurements measured) {
        return List.of(
                Text.decimal(measured.meanLatency(), 1),
                Text.count(measured.p99Latency()),
                Text.decimal(measured.meanMshrs(), 1),
                Quantities.roundedBytes(result.bytesRead(result.counts())),
                Quantities.roundedBytes(result.bytesWritten(result.counts())),
                Text.count(result.policyBits().orElseThrow()));
    }

    private static TextTable stalls(List<ClockedResult> results) {
        List<String> headings = new ArrayList<>(List.of("policy", "total"));
        for (Stall cause : Stall.values()) {
            headings.add(cause.word());
        }
        TextTable table = new TextTable(headings);
        for (ClockedResult clocked : results) {
            List<String> row = new ArrayList<>(List.of(
                    clocked.result().policy(), Text.count(clocked.measurements().stalledCycles())));
            for (long cycles : clocked.measurements().stalls().values()) {
                row.add(Text.count(cycles));
            }
            table.add(row);
        }
        return table;
    }
}
