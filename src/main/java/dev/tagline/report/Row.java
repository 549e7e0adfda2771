package dev.tagline.report;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** One line of results, by column. It has the first thirteen columns and every option's, and perhaps no others. */
public final class Row {
    /** Rows with the same columns share one index of them, which keeps a million rows small. */
    private static final Map<List<String>, Map<String, Integer>> INDEXES = new ConcurrentHashMap<>();

    private static final int USUAL_ADDRESS_BITS = Geometry.of(1, 1, 1).addressBits();

    private final Map<String, Integer> placeOfColumn;
    private final Object[] cells;

    /**
     * The hardware of a result, its policy aside, and the accesses that it counted.
     *
     * @param options those that are not at their defaults, as a command line has them
     */
    public record Setup(long size, long ways, long line, WritePolicy writes, String options) {
        /** For people: "4 MiB, 32 ways, 64-byte lines". */
        @Override
        public String toString() {
            return Quantities.bytes(size) + ", " + Text.count(ways, "way") + ", " + rest();
        }

        /** All but the size and the ways. */
        public String rest() {
            return line + "-byte lines"
                    + (writes.equals(WritePolicy.DEFAULT) ? "" : "; " + writes)
                    + (options.isEmpty() ? "" : "; " + Text.escaped(options));
        }
    }

    /** What a result is of. */
    public record Subject(String trace, String policy, Setup cache) {}

    private Row(Map<String, Object> byColumn) {
        placeOfColumn = INDEXES.computeIfAbsent(List.copyOf(byColumn.keySet()), columns -> {
            Map<String, Integer> places = new LinkedHashMap<>();
            columns.forEach(column -> places.put(column, places.size()));
            return places;
        });
        cells = byColumn.values().toArray();
    }

    /**
     * A row of these cells, as {@link Records} takes them, which it adds the options' columns to.
     *
     * @param options those that were given; the others are as the cells have them, or else at their defaults
     */
    public static Row of(Map<String, Object> cells, Map<OptionColumn, Object> options) {
        OptionColumn.complete(cells, options);
        return new Row(cells);
    }

    /** An empty map with room for a row's cells, which keeps their order. */
    static Map<String, Object> newCells() {
        return new LinkedHashMap<>(128);
    }

    public Subject subject() {
        WritePolicy writes = new WritePolicy(
                optional("write_through").orElse(0) != 0,
                optional("write_allocate").orElse(1) != 0);
        String options = OptionColumn.spelled(
                this::cell, OptionColumn.Topic.RUN, OptionColumn.Topic.CACHE, OptionColumn.Topic.TIMING);
        if (optional("interval_start").isPresent()) {
            options += ", from access " + Text.count(count("interval_start"));
        }
        Setup cache = new Setup(count("size"), count("ways"), count("line"), writes, options);
        return new Subject(cell("trace").toString(), cell("policy").toString(), cache);
    }

    /** How the trace's file was read, and the width of its addresses, as a command line has them. */
    String reading() {
        long bits = optional("address_bits").orElse(USUAL_ADDRESS_BITS);
        String width = bits == USUAL_ADDRESS_BITS ? "" : " --address-bits " + bits;
        return (OptionColumn.spelled(this::cell, OptionColumn.Topic.FILE) + width).strip();
    }

    public String master() {
        return cell("master") instanceof String name ? name : ResultRecords.ALL_MASTERS;
    }

    public Set<String> columns() {
        return Collections.unmodifiableSet(placeOfColumn.keySet());
    }

    public Object cell(String column) {
        Integer place = placeOfColumn.get(column);
        return place == null ? Records.NONE : cells[place];
    }

    public long count(String column) {
        return optional(column).orElseThrow();
    }

    OptionalLong optional(String column) {
        return cell(column) instanceof Number number ? OptionalLong.of(number.longValue()) : OptionalLong.empty();
    }

    /** The first column that both rows fill, and differently. */
    public Optional<String> disagreement(Row other) {
        return other.columns().stream()
                .filter(column -> !agree(cell(column), other.cell(column)))
                .findFirst();
    }

    /** This row, with what it lacks taken from other cells. */
    Row filledFrom(Collection<String> more, Function<String, Object> cellOf) {
        Map<String, Object> both = new LinkedHashMap<>();
        columns().forEach(column -> both.put(column, cell(column)));
        for (String column : more) {
            if (cell(column) == Records.NONE) {
                both.put(column, cellOf.apply(column));
            }
        }
        return new Row(both);
    }

    /** A spreadsheet drops a fraction's last digits, so numbers are compared in those that both have. */
    static boolean agree(Object one, Object other) {
        if (!one.equals(other) && one instanceof Number && other instanceof Number) {
            BigDecimal first = new BigDecimal(Records.spelled(one));
            BigDecimal second = new BigDecimal(Records.spelled(other));
            int scale = Math.min(first.scale(), second.scale());
            return first.setScale(scale, RoundingMode.HALF_UP).compareTo(second.setScale(scale, RoundingMode.HALF_UP))
                    == 0;
        }
        return one == Records.NONE || other == Records.NONE || one.equals(other);
    }
}
