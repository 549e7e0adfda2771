package dev.tagline.report;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the CSV that {@code replay}, {@code clock} and {@code report} write, with any further columns. */
final class CsvRows {
    private static final Set<String> NAMES = Set.of("trace", "policy");
    private static final Set<String> POSITIVE = Set.of("size", "line", "ways", "accesses");
    private static final Set<String> COUNTS = ResultRecords.counts();
    private static final Set<String> REQUIRED = Set.copyOf(ResultRecords.required());
    private static final Map<String, OptionColumn> OPTIONS =
            Stream.of(OptionColumn.values()).collect(Collectors.toMap(OptionColumn::column, option -> option));

    /** With a decimal point or a decimal comma. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]{0,30})([.,][0-9]{1,30})?");

    /** A count that a spreadsheet has rounded to 4.19E+06, or marked as 4.096, which might be a fraction. */
    private static final Pattern RESTYLED = Pattern.compile("[0-9][0-9.,' \\u00a0\\u202f]*([eE]\\+?[0-9]+)?");

    private final List<Row> rows = new ArrayList<>();

    /** Most cells repeat those above them, and share one object. */
    private final Map<String, Parsed> above = new HashMap<>();

    private int withoutPolicy;

    private record Parsed(String text, Object cell) {}

    private CsvRows() {}

    /** The results in a file. One that {@code cost} wrote has none, and goes to the areas. */
    static List<Row> read(Path file, Areas areas, Consumer<String> notes) {
        String name = Text.escaped(file.toString());
        CsvRows reader = new CsvRows();
        Sheet.read(file, header -> {
            if (Areas.areIn(header)) {
                return areas.reader(name, header);
            }
            for (String column : ResultRecords.required()) {
                if (!header.contains(column)) {
                    throw new BadInputException(name + " is not a CSV of results: it has no column '" + column
                            + "'; 'tagline replay --format csv' writes one");
                }
            }
            return reader::add;
        });
        if (reader.withoutPolicy > 0) {
            notes.accept(name + ": left out " + Text.count(reader.withoutPolicy, "row") + " with no policy");
        }
        return reader.rows;
    }

    private void add(Map<String, String> texts) {
        if (texts.getOrDefault("policy", "").isBlank()) {
            withoutPolicy++;
            return;
        }
        Map<String, Object> cells = Row.newCells();
        texts.forEach((column, text) -> {
            Parsed parsed = above.get(column);
            if (parsed == null || !parsed.text().equals(text)) {
                parsed = new Parsed(text, cell(column, text));
                above.put(column, parsed);
            }
            cells.put(column, parsed.cell());
        });
        long hits = (Long) cells.getOrDefault("hits", 0L);
        long accesses = (Long) cells.getOrDefault("accesses", 0L);
        if (hits > accesses) {
            throw new BadInputException("more hits than accesses");
        }
        cells.put("hit_rate", (double) hits / (double) accesses);
        rows.add(Row.of(cells, Map.of()));
    }

    static Object cell(String column, String text) {
        if (NAMES.contains(column)) {
            return Records.textOf(text);
        }
        OptionColumn option = OPTIONS.get(column);
        if (option != null) {
            return option.cell(Records.textOf(text));
        }
        boolean isCount = COUNTS.contains(column) || column.equals("cycles");
        if (text.isEmpty() && (!isCount || !REQUIRED.contains(column) || column.equals("policy_bits"))) {
            return Records.NONE;
        }
        if (isCount) {
            return count(column, text.strip());
        }
        return NUMBER.matcher(text).matches() ? new BigDecimal(text.replace(',', '.')) : Records.textOf(text);
    }

    private static long count(String column, String text) {
        try {
            return Quantities.parseWhole(column, text, POSITIVE.contains(column) ? 1 : 0, Long.MAX_VALUE);
        } catch (BadInputException refusal) {
            if (!text.chars().allMatch(Character::isDigit)
                    && RESTYLED.matcher(text).matches()) {
                throw new BadInputException(
                        refusal.getMessage() + "; have the spreadsheet save counts as plain digits", refusal);
            }
            throw refusal;
        }
    }
}
