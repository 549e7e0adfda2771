package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.RecordLayout;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A line above the first record that names its columns. */
final class Header {
    static final int ABSENT = ColumnOrder.ABSENT;
    static final Header NONE = new Header(ABSENT, List.of(), List.of());

    private static final int LABELS = 6;
    /** Some short words, such as "ea" and "face", are hex numbers too. */
    private static final int LONGEST_HEX_WORD = 4;

    /** The line's place in the sample. */
    final int index;

    /** Each heading in lower case, with only its letters and digits. */
    private final List<String> names;
    /** What each has in brackets, such as "hex". */
    private final List<String> units;

    private Header(int index, List<String> names, List<String> units) {
        this.index = index;
        this.names = names;
        this.units = units;
    }

    /** The last line near the top that names a column, unless an earlier one names both operation and address. */
    static Header in(SampleLines lines) {
        Header found = NONE;
        for (int index = 0; index < lines.count(SampleLines.MOST_TITLES) && !found.namesBoth(); index++) {
            if (!hasNumber(lines.cells(index))) {
                Header next = at(lines, index);
                boolean namesOne = next.find(Role.ADDRESS) != ABSENT || next.find(Role.OP) != ABSENT;
                found = next.namesBoth() || (namesOne && !next.isTitle(lines)) ? next : found;
            }
        }
        return found;
    }

    /** Whether it reads as a title, or has "address" over a column of labels. */
    private boolean isTitle(SampleLines lines) {
        if (lines.cells(index).isPartedStrictly()) {
            return false;
        }
        int address = find(Role.ADDRESS);
        return HeadingWords.isProse(names)
                || (address != ABSENT
                        && width() > 1
                        && new RecordSurvey(lines, index + 1, ABSENT, Operations.NONE)
                                .column(address)
                                .isBelow(LABELS));
    }

    /** Whether a line has a number, as every record does and no header. */
    static boolean hasNumber(Cells cells) {
        for (int column = 0; cells.has(column) || column < cells.width(); column++) {
            if (Numbers.isHex(cells, column)
                    && (Character.isDigit(cells.byteAt(column, 0)) || cells.length(column) > LONGEST_HEX_WORD)) {
                return true;
            }
        }
        return false;
    }

    private static Header at(SampleLines lines, int index) {
        Cells cells = lines.cells(index);
        List<String> headings = new ArrayList<>();
        for (int column = 0, count = cells.count(); column < count; column++) {
            String word = cells.text(column).toLowerCase(Locale.ROOT);
            int last = headings.size() - 1;
            if (!cells.isPartedStrictly() && last >= 0 && HeadingWords.continues(headings.get(last), word)) {
                headings.set(last, headings.get(last) + " " + word);
            } else {
                headings.add(word);
            }
        }
        List<String> names = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (String heading : headings) {
            int cut = HeadingWords.unitStart(heading);
            names.add(lettersOf(heading.substring(0, cut)));
            units.add(lettersOf(heading.substring(cut)));
        }
        return new Header(index, names, units);
    }

    private static String lettersOf(String text) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                letters.append(text.charAt(i));
            }
        }
        return letters.toString();
    }

    boolean exists() {
        return index != ABSENT;
    }

    /** Whether it names both an operation and an address, as a title would not. */
    boolean namesBoth() {
        return find(Role.OP) != ABSENT && find(Role.ADDRESS) != ABSENT;
    }

    int width() {
        return names.size();
    }

    /** Whether its one heading has this role. */
    boolean spansOnly(Role role) {
        return width() == 1 && roleAt(0) == role;
    }

    /** Whether it has a heading for each of a record's cells. */
    boolean spans(Cells record) {
        return exists() && names.size() >= record.count() && names.size() <= record.width();
    }

    /** The first column that it gives a role, or {@link #ABSENT}. */
    int find(Role role) {
        int loose = ABSENT;
        int looseCount = 0;
        for (int column = 0; column < names.size(); column++) {
            if (roleAt(column) == role) {
                if (role != Role.ADDRESS || HeadingWords.isPlainAddress(names.get(column))) {
                    return column;
                }
                loose = column;
                looseCount++;
            }
        }
        // Of "src_addr" and "dst_addr", neither is the address more than the other.
        return looseCount == 1 ? loose : ABSENT;
    }

    Role roleAt(int column) {
        return column >= 0 && column < names.size()
                ? HeadingWords.roleOf(names.get(column), units.get(column))
                : Role.UNUSED;
    }

    /** Whether a column's heading is one that is known, and means something other than this role. */
    boolean denies(Role role, int column) {
        return column >= 0
                && column < names.size()
                && roleAt(column) != role
                && (roleAt(column) != Role.UNUSED || HeadingWords.isOfNoUse(names.get(column)));
    }

    /** The radix that a heading such as "address (hex)" states; 0 if it states none. */
    int radixAt(int column) {
        return switch (column >= 0 && column < units.size() ? units.get(column) : "") {
            case "hex", "hexadecimal" -> RecordLayout.HEX;
            case "dec", "decimal" -> RecordLayout.DECIMAL;
            case "bin", "binary" -> RecordLayout.BINARY;
            default -> 0;
        };
    }
}
