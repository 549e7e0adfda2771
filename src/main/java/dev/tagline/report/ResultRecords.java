package dev.tagline.report;

import dev.tagline.cache.Counts;
import dev.tagline.circuit.Statistics;
import dev.tagline.engine.Figure;
import dev.tagline.levels.Front;
import dev.tagline.levels.LevelResult;
import dev.tagline.replay.Result;
import dev.tagline.trace.Masters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a replay's results. Scripts depend on them, so a new count is a line at the end of {@link #LATER}. */
public final class ResultRecords {
    public static final String ALL_MASTERS = "all";

    /** The columns that every kind of result starts with. */
    private static final List<Formula> FIRST = List.of(
            other("trace", part -> part.result.trace()),
            other("policy", part -> part.result.policy()),
            count("size", part -> part.result.geometry().sizeBytes()),
            count("line", part -> part.result.geometry().lineBytes()),
            count("ways", part -> part.result.geometry().ways()),
            count("accesses", part -> part.counts.accesses()),
            count("hits", part -> part.counts.hits()),
            count("read_hits", part -> part.counts.readHits()),
            count("write_hits", part -> part.counts.writeHits()),
            count("writebacks", part -> part.counts.writebacks()),
            count("bypasses", part -> part.counts.bypasses()),
            other("hit_rate", part -> part.counts.hitRate()),
            count(
                    "policy_bits",
                    part -> part.result.isBound()
                            ? null
                            : part.result.policyBits().getAsLong()));

    /** The columns that follow, after any of a command's own. Those of {@link OptionColumn} come last. */
    private static final List<Formula> LATER = List.of(
            other("master", part -> part.master == null ? ALL_MASTERS : Masters.name(part.master)),
            count("reads", part -> part.counts.reads()),
            count("writes", part -> part.counts.writes()),
            count("write_bypasses", part -> part.counts.writeBypasses()),
            count("memory_read_bytes", part -> part.result.bytesRead(part.counts)),
            count("memory_write_bytes", part -> part.result.bytesWritten(part.counts)),
            count("write_through", part -> part.result.writePolicy().through() ? 1 : 0),
            count("write_allocate", part -> part.result.writePolicy().allocate() ? 1 : 0),
            count("address_bits", part -> part.result.geometry().addressBits()),
            count(Statistics.DRAWS, part -> part.result.statistics().get(Statistics.DRAWS)),
            count(Statistics.DROPPED_GHOSTS, part -> part.result.statistics().get(Statistics.DROPPED_GHOSTS)),
            count("misses", part -> part.counts.misses()),
            count("evictions", part -> part.counts.evictions()),
            count("sector_misses", part -> part.counts.sectorMisses()),
            count("prefetches", part -> part.counts.prefetches()),
            count("prefetch_fills", part -> part.counts.prefetchFills()),
            count("compulsory", part -> part.ifClassified(part.counts.compulsory())),
            count("capacity", part -> part.ifClassified(part.counts.capacity())),
            count("conflict", part -> part.ifClassified(part.counts.conflict())),
            count(
                    "instructions",
                    part -> part.result.instructions().isPresent()
                            ? part.result.instructions().getAsLong()
                            : null),
            other("mpki", part -> part.mpki(part.counts)));

    /** What one row tells of: one master's counts, or with no master a result's totals. */
    private record Counted(Result result, @Nullable Integer master, Counts counts) {
        @Nullable
        Long ifClassified(long count) {
            return result.design().blueprint().classifies() ? count : null;
        }

        Object mpki(Counts of) {
            OptionalDouble mpki = result.mpki(of);
            return mpki.isPresent() ? (Object) mpki.getAsDouble() : Records.NONE;
        }
    }

    /** A cell that is null does not apply. */
    private record Formula(String name, boolean isCount, Function<Counted, ? extends @Nullable Object> cell) {}

    private ResultRecords() {}

    /** A row for each result, or with {@code byMaster} for each master of each result. */
    public static Records of(List<Result> results, boolean byMaster, Map<OptionColumn, Object> options) {
        List<Row> rows = new ArrayList<>();
        for (Result result : results) {
            rows.addAll(rows(result, byMaster, options, Map.of()));
        }
        return Records.of(rows);
    }

    /** One row for a result's totals, or one for each of its masters if they were counted apart. */
    public static List<Row> rows(Result result, Map<OptionColumn, Object> options) {
        return rows(result, !result.byMaster().isEmpty(), options, Map.of());
    }

    /**
     * The rows of one result.
     *
     * @param options those that were given
     * @param own the cells of a command's own columns
     */
    static List<Row> rows(Result result, boolean byMaster, Map<OptionColumn, Object> options, Map<String, Object> own) {
        if (!byMaster) {
            return List.of(row(new Counted(result, null, result.counts()), options, own));
        }
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<Integer, Counts> master : result.byMaster().entrySet()) {
            rows.add(row(new Counted(result, master.getKey(), master.getValue()), options, own));
        }
        return rows;
    }

    /** The columns without which a CSV is not one of results. */
    static List<String> required() {
        return FIRST.stream().map(Formula::name).toList();
    }

    /** The columns that hold whole numbers. */
    static Set<String> counts() {
        Stream<String> own = Stream.concat(FIRST.stream(), LATER.stream())
                .filter(Formula::isCount)
                .map(Formula::name);
        Stream<String> ofLevels = Front.NAMES.stream()
                .flatMap(level -> Stream.of(Figure.values()).map(figure -> level + "_" + figure.column()));
        return Stream.concat(own, ofLevels).collect(Collectors.toSet());
    }

    private static Row row(Counted part, Map<OptionColumn, Object> options, Map<String, Object> own) {
        Map<String, Object> cells = Row.newCells();
        fill(cells, FIRST, part);
        cells.putAll(own);
        fill(cells, LATER, part);
        for (LevelResult level : part.result.levels()) {
            Counts counts =
                    part.master == null ? level.counts() : level.byMaster().getOrDefault(part.master, Counts.ZERO);
            cells.putAll(level.columns(counts));
            cells.put(level.level().name() + "_mpki", part.mpki(counts));
        }
        return Row.of(cells, options);
    }

    private static void fill(Map<String, Object> cells, List<Formula> columns, Counted part) {
        for (Formula column : columns) {
            cells.put(column.name, Objects.requireNonNullElse(column.cell.apply(part), Records.NONE));
        }
    }

    private static Formula count(String name, Function<Counted, @Nullable Number> cell) {
        return new Formula(name, true, cell);
    }

    private static Formula other(String name, Function<Counted, @Nullable Object> cell) {
        return new Formula(name, false, cell);
    }
}
