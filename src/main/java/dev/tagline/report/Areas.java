package dev.tagline.report;

import dev.tagline.cache.WritePolicy;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** The policies' areas, from CSV files of {@code cost --synthesize}. */
final class Areas {
    static final String TOTAL = "total_area";

    private static final List<String> COLUMNS = List.of("area", "ram_area", TOTAL);

    private final Map<Circuit, Map<String, Object>> cellsOf = new LinkedHashMap<>();
    private final Set<Circuit> used = new HashSet<>();

    /** What an area is of. The bits tell apart the widths of address, which some policies store. */
    private record Circuit(String policy, long size, long line, long ways, long bits) {}

    /** Whether a CSV with this header is one of {@code cost}. */
    static boolean areIn(List<String> header) {
        return header.contains("total_bits") && !header.contains("trace");
    }

    /** What takes a file's rows. Refuses a file without areas. */
    Consumer<Map<String, String>> reader(String file, List<String> header) {
        if (!header.containsAll(List.of("policy", "size", "line", "ways", "policy_bits", TOTAL))) {
            throw new BadInputException(file + " has costs, but " + noAreas());
        }
        return this::add;
    }

    Row addedTo(Row row) {
        Circuit circuit = circuitOf(row::cell);
        Map<String, Object> cells = cellsOf.get(circuit);
        if (cells == null) {
            return row;
        }
        used.add(circuit);
        return row.filledFrom(COLUMNS, column -> cells.getOrDefault(column, Records.NONE));
    }

    /** A note on the costs that no result has taken. */
    Optional<String> unused() {
        return cellsOf.keySet().stream()
                .filter(circuit -> !used.contains(circuit))
                .findFirst()
                .map(first -> "no result has the policy, cache and bits of " + Text.count(cellsOf.size() - used.size())
                        + " of the " + Text.count(cellsOf.size(), "cost") + ", such as " + Text.escaped(first.policy)
                        + " at " + new Row.Setup(first.size, first.ways, first.line, WritePolicy.DEFAULT, ""));
    }

    private void add(Map<String, String> texts) {
        if (texts.getOrDefault("policy", "").isBlank()) {
            return;
        }
        Map<String, Object> cells = new HashMap<>();
        texts.forEach((column, text) -> cells.put(column, CsvRows.cell(column, text)));
        if (!(cells.get(TOTAL) instanceof BigDecimal area) || area.signum() < 0) {
            throw new BadInputException("there are " + noAreas());
        }
        Circuit circuit = circuitOf(column -> cells.getOrDefault(column, Records.NONE));
        Map<String, Object> earlier = cellsOf.putIfAbsent(circuit, cells);
        if (earlier != null && !Row.agree(earlier.getOrDefault(TOTAL, Records.NONE), area)) {
            throw new BadInputException("an earlier row gives " + Text.escaped(circuit.policy)
                    + " another area in the same cache; report each cell library apart");
        }
    }

    private static Circuit circuitOf(Function<String, Object> cellOf) {
        ToLongFunction<String> count =
                column -> cellOf.apply(column) instanceof Number number ? number.longValue() : -1;
        return new Circuit(
                cellOf.apply("policy").toString(),
                count.applyAsLong("size"),
                count.applyAsLong("line"),
                count.applyAsLong("ways"),
                count.applyAsLong("policy_bits"));
    }

    private static String noAreas() {
        return "no areas; 'tagline cost --synthesize --liberty FILE --format csv' writes them";
    }
}
