package dev.tagline.sweep;

import dev.tagline.cache.WritePolicy;
import dev.tagline.circuit.Statistics;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.Records;
import dev.tagline.report.ResultRecords;
import dev.tagline.report.Row;
import dev.tagline.trace.Masters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A result as version 1 of the folder stores it. The names of the components are the names in the file. */
record Version1Result(
        String key,
        int addressBits,
        @Nullable Long policyBits,
        Totals counts,
        Map<String, Long> statistics,
        Map<Integer, Totals> masters)
        implements Stored {
    /** What version 1 counted. */
    record Totals(
            long reads,
            long writes,
            long readHits,
            long writeHits,
            long writebacks,
            long readBypasses,
            long writeBypasses) {}

    /** Counts that version 1 did not keep are absent. */
    @Override
    public List<Row> at(Plan.Point point, WritePolicy writes, Map<OptionColumn, Object> options) {
        if (masters.isEmpty()) {
            return List.of(Row.of(cells(point, writes, ResultRecords.ALL_MASTERS, counts), options));
        }
        List<Row> rows = new ArrayList<>();
        new TreeMap<>(masters)
                .forEach((id, own) -> rows.add(Row.of(cells(point, writes, Masters.name(id), own), options)));
        return rows;
    }

    private Map<String, Object> cells(Plan.Point point, WritePolicy writes, String master, Totals part) {
        long accesses = part.reads + part.writes;
        long hits = part.readHits + part.writeHits;
        long written = part.writebacks + (writes.through() ? part.writes : part.writeBypasses);
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("trace", point.trace());
        cells.put("policy", point.policy());
        cells.put("size", point.size());
        cells.put("line", point.line());
        cells.put("ways", point.ways());
        cells.put("accesses", accesses);
        cells.put("hits", hits);
        cells.put("read_hits", part.readHits);
        cells.put("write_hits", part.writeHits);
        cells.put("writebacks", part.writebacks);
        cells.put("bypasses", part.readBypasses + part.writeBypasses);
        cells.put("hit_rate", (double) hits / (double) accesses);
        cells.put("policy_bits", Objects.requireNonNullElse(policyBits, Records.NONE));
        cells.put("master", master);
        cells.put("reads", part.reads);
        cells.put("writes", part.writes);
        cells.put("write_bypasses", part.writeBypasses);
        cells.put("memory_read_bytes", (accesses - hits - part.writeBypasses) * point.line());
        cells.put("memory_write_bytes", written * point.line());
        cells.put("write_through", writes.through() ? 1 : 0);
        cells.put("write_allocate", writes.allocate() ? 1 : 0);
        cells.put("address_bits", addressBits);
        for (String name : List.of(Statistics.DRAWS, Statistics.DROPPED_GHOSTS)) {
            cells.put(name, Objects.requireNonNullElse(statistics.get(name), Records.NONE));
        }
        cells.put("misses", accesses - hits);
        return cells;
    }
}
