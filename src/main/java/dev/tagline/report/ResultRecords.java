package dev.tagline.report;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.circuit.Statistics;
import dev.tagline.replay.Result;
import dev.tagline.trace.Masters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The columns of a replay's results. Scripts depend on them: add new ones at the end. */
public final class ResultRecords {
    /** The columns that every kind of result starts with. */
    static final List<String> LEADING = List.of(
            "trace",
            "policy",
            "size",
            "line",
            "ways",
            "accesses",
            "hits",
            "read_hits",
            "write_hits",
            "writebacks",
            "bypasses",
            "hit_rate",
            "policy_bits");

    /** The columns that follow, after any of a command's own. */
    static final List<String> TRAILING = List.of(
            "master",
            "reads",
            "writes",
            "write_bypasses",
            "memory_read_bytes",
            "memory_write_bytes",
            "write_through",
            "write_allocate",
            "address_bits",
            Statistics.DRAWS,
            Statistics.DROPPED_GHOSTS);

    public static final String ALL_MASTERS = "all";

    private ResultRecords() {}

    /** A row for each result, or with {@code byMaster} for each master of each result. */
    public static Records of(List<Result> results, boolean byMaster) {
        List<List<Object>> rows = new ArrayList<>();
        for (Result result : results) {
            rows.addAll(rows(result, byMaster, List.of()));
        }
        return new Records(columns(List.of()), rows);
    }

    /** The columns, with a command's own between the leading and the trailing ones. */
    public static List<String> columns(List<String> own) {
        List<String> columns = new ArrayList<>(LEADING);
        columns.addAll(own);
        columns.addAll(TRAILING);
        return columns;
    }

    /** The rows of one result, to go with {@link #columns}. */
    public static List<List<Object>> rows(Result result, boolean byMaster, List<?> own) {
        if (!byMaster) {
            return List.of(row(result, ALL_MASTERS, result.counts(), own));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Map.Entry<Integer, Counts> master : result.byMaster().entrySet()) {
            rows.add(row(result, Masters.name(master.getKey()), master.getValue(), own));
        }
        return rows;
    }

    private static List<Object> row(Result result, String master, Counts counts, List<?> own) {
        Geometry geometry = result.geometry();
        List<Object> row = new ArrayList<>(List.of(
                result.trace(),
                result.policy(),
                geometry.sizeBytes(),
                geometry.lineBytes(),
                geometry.ways(),
                counts.accesses(),
                counts.hits(),
                counts.readHits(),
                counts.writeHits(),
                counts.writebacks(),
                counts.bypasses(),
                counts.hitRate(),
                result.isBound() ? Records.NONE : result.policyBits().getAsLong()));
        row.addAll(own);
        row.addAll(List.of(
                master,
                counts.reads(),
                counts.writes(),
                counts.writeBypasses(),
                result.bytesRead(counts),
                result.bytesWritten(counts),
                result.writePolicy().through() ? 1 : 0,
                result.writePolicy().allocate() ? 1 : 0,
                geometry.addressBits(),
                statistic(result, Statistics.DRAWS),
                statistic(result, Statistics.DROPPED_GHOSTS)));
        return row;
    }

    private static Object statistic(Result result, String name) {
        Long value = result.statistics().get(name);
        return value == null ? Records.NONE : value;
    }
}
