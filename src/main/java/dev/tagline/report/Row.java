package dev.tagline.report;

import dev.tagline.cache.WritePolicy;
import dev.tagline.replay.Result;
import dev.tagline.sweep.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * One line of results, by column. It has the {@link ResultRecords#LEADING} columns, and perhaps no others.
 *
 * @param cells as {@link Records} takes them
 */
public record Row(Map<String, Object> cells) {
    /** The hardware of a result, its policy aside. */
    public record Setup(long size, long ways, long line, WritePolicy writes) {
        @Override
        public String toString() {
            return Grid.describe(size, ways, line) + (writes.equals(WritePolicy.DEFAULT) ? "" : "; " + writes);
        }
    }

    /** What a result is of. */
    public record Subject(String trace, String policy, Setup cache) {}

    /** One row for a result's totals, or one for each of its masters if they were counted apart. */
    public static List<Row> of(Result result) {
        List<String> columns = ResultRecords.columns(List.of());
        List<Row> rows = new ArrayList<>();
        for (List<Object> values : ResultRecords.rows(result, !result.byMaster().isEmpty(), List.of())) {
            Map<String, Object> cells = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                cells.put(columns.get(i), values.get(i));
            }
            rows.add(new Row(cells));
        }
        return rows;
    }

    public Subject subject() {
        WritePolicy writes = new WritePolicy(
                optional("write_through").orElse(0) != 0,
                optional("write_allocate").orElse(1) != 0);
        Setup cache = new Setup(count("size"), count("ways"), count("line"), writes);
        return new Subject(cell("trace").toString(), cell("policy").toString(), cache);
    }

    public String master() {
        return cell("master") instanceof String name ? name : ResultRecords.ALL_MASTERS;
    }

    Object cell(String column) {
        return cells.getOrDefault(column, Records.NONE);
    }

    long count(String column) {
        return optional(column).orElseThrow();
    }

    OptionalLong optional(String column) {
        return cell(column) instanceof Number number ? OptionalLong.of(number.longValue()) : OptionalLong.empty();
    }
}
