package dev.tagline.report.text;

import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** An aligned table for people. The first column is set to the left and the others, unless told, to the right. */
public final class TextTable {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet leftAligned = new BitSet();

    public TextTable(String... headings) {
        this(List.of(headings));
    }

    public TextTable(List<String> headings) {
        leftAligned.set(0);
        add(headings);
    }

    public TextTable alignLeft(int... columns) {
        for (int column : columns) {
            leftAligned.set(column);
        }
        return this;
    }

    public void add(String... cells) {
        add(List.of(cells));
    }

    public void add(List<String> cells) {
        List<String> row = new ArrayList<>();
        for (String cell : cells) {
            row.add(Text.escaped(cell));
        }
        rows.add(row);
    }

    /** The table's lines, each with its line end. */
    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], displayWidth(row.get(column)));
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - displayWidth(cell));
                line.append(leftAligned.get(column) ? cell + padding : padding + cell)
                        .append(GAP);
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }

    private static int displayWidth(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int letter = text.codePointAt(i);
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                width += isWide(letter) ? 2 : 1;
            }
        }
        return width;
    }

    /** Chinese, Japanese and Korean letters, full-width forms and emoji take two cells of a terminal. */
    private static boolean isWide(int letter) {
        return (letter >= 0x2E80 && letter <= 0xD7A3) || (letter >= 0xFF00 && letter <= 0xFF60) || letter >= 0x1F300;
    }
}
