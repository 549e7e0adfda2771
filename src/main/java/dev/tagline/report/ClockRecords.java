package dev.tagline.report;

import dev.tagline.bench.Measurements;
import dev.tagline.replay.clock.ClockedResult;
import dev.tagline.replay.clock.ClockedTrace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns of clocked results: a replay's, with the timing after the leading ones. Scripts depend on them. */
public final class ClockRecords {
    private ClockRecords() {}

    /** With {@code byMaster}, each master's row repeats the timing of the whole run. */
    public static Records of(List<ClockedTrace> traces, boolean byMaster, Map<OptionColumn, Object> options) {
        List<Row> rows = new ArrayList<>();
        for (ClockedTrace trace : traces) {
            for (ClockedResult clocked : trace.results()) {
                rows.addAll(rows(clocked, byMaster, options));
            }
        }
        return Records.of(rows);
    }

    public static List<Row> rows(ClockedResult clocked, boolean byMaster, Map<OptionColumn, Object> options) {
        return ResultRecords.rows(clocked.result(), byMaster, options, cells(clocked.measurements()));
    }

    private static Map<String, Object> cells(Measurements measured) {
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("cycles", measured.cycles());
        cells.put("mean_latency", measured.meanLatency());
        cells.put("p99_latency", measured.p99Latency());
        cells.put("max_latency", measured.maxLatency());
        cells.put("mean_mshrs", measured.meanMshrs());
        cells.put("peak_mshrs", measured.peakMshrs());
        cells.put("stall_cycles", measured.stalledCycles());
        measured.stalls().forEach((cause, cycles) -> cells.put("stall_" + cause.word(), cycles));
        return cells;
    }
}
