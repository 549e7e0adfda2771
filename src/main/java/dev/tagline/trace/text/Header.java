package dev.tagline.trace.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The cells of a line above the first record, in lower case. They may name its columns, or be the words of a title. */
record Header(List<String> headings) {
    static final int NO_COLUMN = -1;
    static final Header NONE = new Header(List.of());

    private static final List<String> ADDRESS = List.of("address", "addr", "vaddr", "paddr", "ea");
    private static final List<String> OPERATION = List.of("op", "operation", "type", "rw", "r/w", "cmd", "command");
    private static final List<String> SIZE = List.of("size", "sz", "length", "len", "bytes");

    static Header of(Cells cells) {
        List<String> headings = new ArrayList<>();
        for (int column = 0, count = cells.count(); column < count; column++) {
            headings.add(cells.text(column).toLowerCase(Locale.ROOT));
        }
        return new Header(headings);
    }

    /** Whether it names both an operation and an address, as a title would not. */
    boolean namesColumns() {
        return find(OPERATION) != NO_COLUMN && find(ADDRESS) != NO_COLUMN;
    }

    /** The column that it names as the address, if it lines up with a record whose operation is in the given one. */
    int addressColumn(Cells record, int operationColumn) {
        boolean linesUp = headings.size() == record.count() || find(OPERATION) == operationColumn;
        return linesUp ? find(ADDRESS) : NO_COLUMN;
    }

    /** Whether it names an operation and then a size, which would pass for a hex address, or the address further on. */
    boolean deniesSecondIsAddress(Cells record) {
        return headings.size() == record.count() && find(OPERATION) == 0 && (namesSize(1) || find(ADDRESS) > 1);
    }

    boolean namesSize(int column) {
        return find(SIZE) == column;
    }

    private int find(List<String> words) {
        for (int column = 0; column < headings.size(); column++) {
            if (words.contains(headings.get(column))) {
                return column;
            }
        }
        return NO_COLUMN;
    }
}
