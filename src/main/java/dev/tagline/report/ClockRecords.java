package dev.tagline.report;

import dev.tagline.bench.Measurements;
import dev.tagline.pipeline.Stall;
import dev.tagline.replay.ClockedResult;
import dev.tagline.replay.ClockedTrace;
import java.util.ArrayList;
import java.util.List;

/** The columns of clocked results: a replay's, with the timing after the leading ones. Scripts depend on them. */
public final class ClockRecords {
    private static final List<String> TIMING =
            List.of("cycles", "mean_latency", "p99_latency", "max_latency", "mean_mshrs", "peak_mshrs", "stall_cycles");

    private ClockRecords() {}

    /** With {@code byMaster}, each master's row repeats the timing of the whole run. */
    public static Records of(List<ClockedTrace> traces, boolean byMaster) {
        List<String> own = new ArrayList<>(TIMING);
        for (Stall cause : Stall.values()) {
            own.add("stall_" + cause.word());
        }
        List<List<Object>> rows = new ArrayList<>();
        for (ClockedTrace trace : traces) {
            for (ClockedResult clocked : trace.results()) {
                rows.addAll(ResultRecords.rows(clocked.result(), byMaster, cells(clocked.measurements())));
            }
        }
        return new Records(ResultRecords.columns(own), rows);
    }

    private static List<Object> cells(Measurements measured) {
        List<Object> cells = new ArrayList<>(List.of(
                measured.cycles(),
                measured.meanLatency(),
                measured.p99Latency(),
                measured.maxLatency(),
                measured.meanMshrs(),
                measured.peakMshrs(),
                measured.stalledCycles()));
        cells.addAll(measured.stalls().values());
        return cells;
    }
}
