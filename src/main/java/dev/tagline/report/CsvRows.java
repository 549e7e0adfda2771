package dev.tagline.report;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the CSV that {@code replay}, {@code clock} and {@code report} write, with any further columns. */
final class CsvRows {
    private static final Set<String> NAMES = Set.of("trace", "policy");
    private static final Set<String> POSITIVE = Set.of("size", "line", "ways", "accesses");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?");
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private CsvRows() {}

    static List<Row> read(Path file) {
        String name = Text.escaped(file.toString());
        try (BufferedReader in = Files.newBufferedReader(file)) {
            in.mark(1);
            if (in.read() != BYTE_ORDER_MARK) {
                in.reset();
            }
            return rows(name, CSVFormat.DEFAULT.parse(in));
        } catch (UncheckedIOException failure) {
            throw unreadable(name, Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static BadInputException unreadable(String name, IOException failure) {
        String reason = failure instanceof CharacterCodingException ? "it is not CSV in UTF-8" : Text.reason(failure);
        return new BadInputException(name + ": " + reason, failure);
    }

    private static List<Row> rows(String name, CSVParser parser) {
        Iterator<CSVRecord> records = parser.iterator();
        List<String> header = records.hasNext() ? records.next().toList() : List.of();
        for (String column : ResultRecords.LEADING) {
            if (!header.contains(column)) {
                throw new BadInputException(name + " is not a CSV of results: it has no column '" + column
                        + "'; 'tagline replay --format csv' writes one");
            }
        }
        List<Row> rows = new ArrayList<>();
        while (records.hasNext()) {
            List<String> values = records.next().toList();
            try {
                // Files that were joined with cat repeat their header.
                if (!values.equals(header)) {
                    rows.add(row(header, values));
                }
            } catch (BadInputException fault) {
                throw new BadInputException(
                        name + ": line " + parser.getCurrentLineNumber() + ": " + fault.getMessage(), fault);
            }
        }
        return rows;
    }

    private static Row row(List<String> header, List<String> values) {
        if (values.size() != header.size()) {
            throw new BadInputException(Text.count(values.size(), "field") + ", and the header has " + header.size());
        }
        Map<String, Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < header.size(); i++) {
            cells.put(Records.textOf(header.get(i)), cell(header.get(i), values.get(i)));
        }
        Row row = new Row(cells);
        if (row.count("hits") > row.count("accesses")) {
            throw new BadInputException("more hits than accesses");
        }
        cells.put("hit_rate", (double) row.count("hits") / (double) row.count("accesses"));
        return row;
    }

    private static Object cell(String column, String value) {
        if (NAMES.contains(column)) {
            return Records.textOf(value);
        }
        boolean isCount = ResultRecords.LEADING.contains(column) && !column.equals("hit_rate");
        if (value.isEmpty() && (!isCount || column.equals("policy_bits"))) {
            return Records.NONE;
        }
        if (isCount) {
            return Quantities.parseWhole(column, value, POSITIVE.contains(column) ? 1 : 0, Long.MAX_VALUE);
        }
        return NUMBER.matcher(value).matches() ? new BigDecimal(value) : Records.textOf(value);
    }
}
