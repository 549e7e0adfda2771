package dev.tagline.report;

import com.google.gson.stream.JsonWriter;
import dev.tagline.common.Text;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Results for scripts, as CSV or JSON with the same fields.
 *
 * <p>A cell is a {@code String} (text), an {@code Integer} or {@code Long} (a count), a {@code Double} (a rate, with 8
 * decimals), a {@code BigDecimal} (printed as it is) or {@link #NONE}. The rows are read once, as they are printed.
 */
public record Records(List<String> columns, Iterable<? extends List<?>> rows) {
    /** A cell that does not apply: empty in CSV, null in JSON. */
    public static final Object NONE = new Object();

    private static final int RATE_DECIMALS = 8;
    private static final String FORMULA_STARTS = "=+-@\t\r";

    /** These rows, with the columns of them all. */
    public static Records of(List<Row> rows) {
        Set<String> all = new LinkedHashSet<>(ResultRecords.required());
        rows.forEach(row -> all.addAll(row.columns()));
        List<String> columns = List.copyOf(all);
        Iterable<List<Object>> cells = () -> rows.stream()
                .map(row -> columns.stream().map(row::cell).toList())
                .iterator();
        return new Records(columns, cells);
    }

    /** Prints JSON if that is the format, and CSV otherwise. */
    public void print(OutputFormat format, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        if (format == OutputFormat.JSON) {
            printJson(out);
        } else {
            printCsv(out);
        }
        out.flush();
    }

    /** The text that a CSV cell stands for: takes off the apostrophe that keeps a spreadsheet from running it. */
    public static String textOf(String csvCell) {
        return csvCell.startsWith("'") && needsGuard(csvCell.substring(1)) ? csvCell.substring(1) : csvCell;
    }

    private void printCsv(Writer out) throws IOException {
        CSVPrinter csv =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(out);
        for (String column : columns) {
            csv.print(guarded(column));
        }
        csv.println();
        for (List<?> row : rows) {
            for (Object cell : row) {
                if (cell instanceof String text) {
                    csv.print(guarded(text));
                } else {
                    csv.print(cell == NONE ? "" : spelled(cell));
                }
            }
            csv.println();
        }
    }

    private void printJson(Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginArray();
        for (List<?> row : rows) {
            json.beginObject();
            for (int i = 0; i < columns.size(); i++) {
                Object cell = row.get(i);
                json.name(columns.get(i));
                if (cell instanceof String text) {
                    json.value(text);
                } else {
                    json.jsonValue(cell == NONE ? "null" : spelled(cell));
                }
            }
            json.endObject();
        }
        json.endArray();
        out.write('\n');
    }

    private static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** A lone "-" names standard input and is no formula. Text that only looks guarded is guarded, to read back right. */
    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0 && !text.equals("-");
    }

    /** A cell as it is printed, before any quoting. */
    public static String spelled(Object cell) {
        if (cell instanceof Double rate) {
            return Text.decimal(rate, RATE_DECIMALS);
        }
        return cell instanceof BigDecimal exact ? exact.toPlainString() : cell.toString();
    }
}
