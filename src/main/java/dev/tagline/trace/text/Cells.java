package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.util.HexFormat;

/**
 * The columns of one line, however it is spelled: the general path, which defines what a text format accepts. Blanks
 * separate cells, as does one comma or semicolon with any blanks around it. Cells are found as they are asked for.
 */
public final class Cells {
    private static final int MOST = 64;
    private static final int CONTROL_Z = 0x1A;
    private static final int NO_BREAK_SPACE = 0xA0C2;
    private static final int BYTE_ORDER_MARK = 0xBFBBEF;

    private final Window text;
    private final int[] starts = new int[MOST];
    private final int[] ends = new int[MOST];
    private final boolean[] afterComma = new boolean[MOST];
    private int found;
    private int at;
    private int end;
    private int firstDecimalColumn;
    private boolean quotes;

    public Cells(Window text) {
        this.text = text;
    }

    /** Starts on a line. Empty cells before the first that has something in it do not count. */
    public Cells of(int from, int lineEnd) {
        at = from;
        end = lineEnd;
        firstDecimalColumn = MOST;
        quotes = false;
        do {
            found = 0;
        } while (reaches(0) && length(0) == 0);
        return this;
    }

    /** From this column on, "0,5" is one number, unless commas are what separates the line's cells. */
    void allowDecimalCommasFrom(int column) {
        firstDecimalColumn = column;
    }

    /** Whether the line has nothing but blanks, separators and a comment. */
    public boolean isBlank() {
        return found == 0;
    }

    /** Whether a column is there and is not empty. */
    boolean has(int column) {
        return reaches(column) && length(column) > 0;
    }

    /** The number of columns, up to the last that is not empty. */
    int count() {
        int count = MOST;
        while (count > 0 && !has(count - 1)) {
            count--;
        }
        return count;
    }

    void require(int column, String what) {
        if (!has(column)) {
            throw new BadTrace("the " + what + " is missing");
        }
    }

    /** Whether any cell found so far was in quotes. */
    boolean hasQuotes() {
        return quotes;
    }

    Window window() {
        return text;
    }

    int start(int column) {
        return starts[column];
    }

    int length(int column) {
        return ends[column] - starts[column];
    }

    /** The eight bytes at the start of a cell. */
    long word(int column) {
        return text.word(starts[column]);
    }

    String text(int column) {
        return has(column) ? text.text(starts[column], ends[column]) : "";
    }

    boolean is(int column, char only) {
        return has(column) && length(column) == 1 && text.byteAt(starts[column]) == only;
    }

    boolean followsComma(int column) {
        return has(column) && afterComma[column];
    }

    boolean hasHexPrefix(int column) {
        return has(column) && length(column) >= 2 && Scan.afterHexPrefix(text, starts[column]) > starts[column];
    }

    /** Whether a cell can be a hex number without "0x", and cannot be a decimal one. */
    boolean isHexWithLetters(int column) {
        return has(column)
                && Scan.hexEnd(text, starts[column]) == ends[column]
                && Scan.natural(text, starts[column], ends[column]) == Scan.NOT_A_NUMBER;
    }

    /** A number of up to 64 bits in hex, with or without "0x". */
    long hex(int column, String what) {
        require(column, what);
        int from = starts[column] + (hasHexPrefix(column) && length(column) > 2 ? 2 : 0);
        long value = 0;
        for (int i = from; i < ends[column]; i++) {
            int c = text.byteAt(i);
            if (!HexFormat.isHexDigit(c)) {
                throw bad(column, what, "is not a hex number");
            }
            if (value >>> (Long.SIZE - 4) != 0) {
                throw bad(column, what, "is over 64 bits");
            }
            value = value << 4 | HexFormat.fromHexDigit(c);
        }
        return value;
    }

    /** An unsigned decimal number of up to 64 bits. */
    long natural(int column, String what) {
        require(column, what);
        long value = Scan.natural(text, starts[column], ends[column]);
        if (value != Scan.NOT_A_NUMBER) {
            return value;
        }
        if (!text(column).matches("[0-9]+")) {
            throw bad(column, what, "is not a whole decimal number");
        }
        try {
            return Long.parseUnsignedLong(text(column));
        } catch (NumberFormatException tooLarge) {
            throw bad(column, what, "is over 64 bits");
        }
    }

    /** A finite number such as 12.25, 12,25 or 1.2e3. */
    double decimal(int column, String what) {
        require(column, what);
        double value = Scan.shortDecimal(text, starts[column], ends[column]);
        if (Double.isNaN(value) && text(column).matches("[-+]?([0-9]++[.,]?[0-9]*+|[.,][0-9]++)([eE][-+]?[0-9]++)?")) {
            value = Double.parseDouble(text(column).replace(',', '.'));
        }
        if (!Double.isFinite(value)) {
            throw bad(column, what, "is not a number");
        }
        return value;
    }

    BadTrace bad(int column, String what, String fault) {
        return new BadTrace("the " + what + " " + Text.quoted(text(column)) + " " + fault);
    }

    private boolean reaches(int column) {
        while (found <= column && found < MOST && at < end) {
            findNext();
        }
        return column < found;
    }

    private void findNext() {
        skipBlanks();
        boolean comma = text.byteAt(at) == ',';
        boolean semicolon = text.byteAt(at) == ';';
        if (comma || semicolon) {
            at++;
            skipBlanks();
        }
        if (at == end || text.byteAt(at) == '#') {
            at = end;
            return;
        }
        afterComma[found] = comma;
        if (!takeQuoted()) {
            boolean decimal = found >= firstDecimalColumn;
            takeBare(decimal && !comma, decimal && semicolon);
        }
        found++;
    }

    /** Takes a cell that is in quotes from end to end, without them and the spaces inside them. */
    private boolean takeQuoted() {
        int quote = text.byteAt(at);
        if (quote != '"' && quote != '\'') {
            return false;
        }
        int close = at + 1;
        while (close < end && text.byteAt(close) != quote) {
            close++;
        }
        if (close == end || !endsCell(close + 1)) {
            return false;
        }
        int from = Scan.afterSpaces(text, at + 1);
        int to = close;
        while (to > from && text.byteAt(to - 1) == ' ') {
            to--;
        }
        starts[found] = from;
        ends[found] = to;
        at = close + 1;
        quotes = true;
        if (found == 0 && from < to && text.byteAt(from) == '#') {
            // A spreadsheet quotes comments too.
            ends[found] = from;
            at = end;
        }
        return true;
    }

    /** A number whose thousands are parted by no-break spaces stays whole, so that it is refused and not cut short. */
    private void takeBare(boolean keepCommas, boolean keepThousands) {
        starts[found] = at;
        while (!endsCell(at)
                || (keepCommas && text.byteAt(at) == ',')
                || (keepThousands && text.pairAt(at) == NO_BREAK_SPACE && Character.isDigit(text.byteAt(at + 2)))) {
            at++;
        }
        ends[found] = at;
    }

    private boolean endsCell(int position) {
        int c = text.byteAt(position);
        return Scan.endsCell(c) || c == '#' || blankBytes(position) > 0;
    }

    private void skipBlanks() {
        for (int bytes = blankBytes(at); bytes > 0; bytes = blankBytes(at)) {
            at += bytes;
        }
    }

    /** The length of the blank here. Files that were joined or pasted have byte-order marks and no-break spaces. */
    private int blankBytes(int position) {
        int next = text.intAt(position);
        int c = next & 0xFF;
        if (c == ' ' || c == '\t' || c == '\f' || c == CONTROL_Z) {
            return 1;
        }
        return (next & 0xFFFF) == NO_BREAK_SPACE ? 2 : (next & 0xFFFFFF) == BYTE_ORDER_MARK ? 3 : 0;
    }
}
