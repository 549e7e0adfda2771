package dev.tagline.report.text;

import java.io.PrintStream;
import java.util.List;

/** A table of figures with too many rows to hold in a {@link TextTable}. It reads them twice: to measure, and to print. */
final class LongTable {
    private LongTable() {}

    static void print(PrintStream out, List<String> headings, List<List<String>> rows) {
        int[] widths = headings.stream().mapToInt(String::length).toArray();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        out.print(line(headings, widths));
        rows.forEach(row -> out.print(line(row, widths)));
    }

    private static String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            line.append(column == 0 ? "" : "  ")
                    .append(" ".repeat(widths[column] - cell.length()))
                    .append(cell);
        }
        return line.append('\n').toString();
    }
}
