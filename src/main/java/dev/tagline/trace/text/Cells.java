package dev.tagline.trace.text;

import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.format.GameFormat;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Separator;
import java.util.List;

/**
 * The columns of one line, however it is spelled: the general path, which defines what a text format accepts. Cells are
 * found as they are asked for.
 */
public final class Cells {
    private static final int MOST = ColumnOrder.MOST;
    private static final int CONTROL_Z = 0x1A;
    private static final int NO_BREAK_SPACE = 0xA0C2;
    private static final int BYTE_ORDER_MARK = 0xBFBBEF;
    private static final int NOWHERE = -1;

    /** How a spreadsheet's cell starts when its formula has failed. These start no comment. */
    private static final List<String> FAILED_FORMULAS =
            List.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!");

    private final Window text;
    private final int[] starts = new int[MOST];
    private final int[] ends = new int[MOST];
    private final boolean[] afterComma = new boolean[MOST];
    private int found;
    private int start;
    private int at;
    private int end;
    /** The one character that parts this line's cells, or {@link #NOWHERE}. */
    private int separator;

    private int textColumns;
    private int firstDecimalColumn;
    private int openingHash;
    private boolean hashMayOpen;
    private boolean blank;
    private boolean quotes;

    public Cells(Window text) {
        this.text = text;
    }

    /**
     * Starts on a line. One that lacks the separator is parted as by {@link Separator#ANY}.
     *
     * @param textColumns how many columns must be there, so that a '#' in them starts no comment unless it opens the line
     */
    public Cells of(int from, int lineEnd, Separator between, int textColumns) {
        start = from;
        end = lineEnd;
        this.textColumns = textColumns;
        separator = between != Separator.ANY && follows(between.character(), from) ? between.character() : NOWHERE;
        return restart(from, true);
    }

    /** Starts on the same line again, parted by any separator. */
    Cells partedLoosely() {
        separator = NOWHERE;
        return restart(start, true);
    }

    /** Starts again on a line that {@link #isComment}, with the '#' as part of a cell. */
    Cells withHashAsText() {
        return restart(start, false);
    }

    /** Starts again on a line that {@link #isComment}, after the '#'. */
    public Cells afterHash() {
        int next = openingHash + 1;
        return restart(text.byteAt(next) == separator ? next + 1 : next, true);
    }

    private Cells restart(int from, boolean mayBeComment) {
        at = from;
        found = 0;
        firstDecimalColumn = MOST;
        openingHash = NOWHERE;
        hashMayOpen = mayBeComment;
        quotes = false;
        int column = 0;
        while (reaches(column) && length(column) == 0) {
            // With no one separator, empty cells before the first that has something in it do not count.
            found = isPartedStrictly() ? found : 0;
            column = found;
        }
        blank = column >= found;
        hashMayOpen = false;
        return this;
    }

    /** From this column on, "0,5" is one number, unless commas are what separates the line's cells. */
    void allowDecimalCommasFrom(int column) {
        firstDecimalColumn = column;
    }

    /** Whether the line has nothing but blanks, separators and a comment. */
    public boolean isBlank() {
        return blank;
    }

    /** Whether the line opens with a '#'. */
    public boolean isComment() {
        return openingHash != NOWHERE;
    }

    /** Whether a comment opens as prose or a disabled record does, with a blank or a digit after its '#'. */
    boolean isDeliberateComment() {
        int next = text.byteAt(openingHash + 1);
        return blankBytes(openingHash + 1) > 0 || Character.isDigit(next);
    }

    public boolean isPartedStrictly() {
        return separator != NOWHERE;
    }

    /** Whether a column is there and is not empty. */
    public boolean has(int column) {
        return column >= 0 && reaches(column) && length(column) > 0;
    }

    /** Whether a column is there, between separators, and is empty. */
    boolean isEmptyCell(int column) {
        return reaches(column) && length(column) == 0;
    }

    /** Whether a column has something other than a mark for a value that is not known. */
    public boolean hasValue(int column) {
        return has(column) && !is(column, GameFormat.ABSENT) && text.byteAt(starts[column]) != '#';
    }

    /** The number of columns, up to the last that is not empty. */
    public int count() {
        int count = width();
        while (count > 0 && length(count - 1) == 0) {
            count--;
        }
        return count;
    }

    /** The number of columns, with the empty ones. */
    public int width() {
        reaches(MOST);
        return found;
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

    public int length(int column) {
        return ends[column] - starts[column];
    }

    /** One byte of a cell, or of what follows it. */
    public int byteAt(int column, int offset) {
        return text.byteAt(starts[column] + offset);
    }

    public String text(int column) {
        return has(column) ? text.text(starts[column], ends[column]) : "";
    }

    public boolean is(int column, char only) {
        return has(column) && length(column) == 1 && byteAt(column, 0) == only;
    }

    public boolean followsComma(int column) {
        return has(column) && afterComma[column];
    }

    public boolean hasHexPrefix(int column) {
        return has(column) && length(column) >= 2 && Scan.afterHexPrefix(text, starts[column]) > starts[column];
    }

    private boolean reaches(int column) {
        // A separator at the line's end has an empty cell after it.
        while (found <= column && found < MOST && (isPartedStrictly() ? at <= end : at < end)) {
            if (isPartedStrictly()) {
                findNextStrictly();
            } else {
                findNextLoosely();
            }
        }
        return column < found;
    }

    private void findNextStrictly() {
        skipBlanks();
        afterComma[found] = separator == ',' && found > 0;
        if (!takeQuoted()) {
            starts[found] = at;
            stepOverPlainBytes();
            ends[found] = at;
            while (at < end && text.byteAt(at) != separator && !startsComment(at)) {
                int blanks = blankBytes(at);
                at += Math.max(1, blanks);
                ends[found] = blanks == 0 ? at : ends[found];
                hashMayOpen &= blanks > 0;
            }
        }
        skipBlanks();
        at = text.byteAt(at) == separator ? at + 1 : end + 1;
        found++;
    }

    private void findNextLoosely() {
        skipBlanks();
        boolean comma = text.byteAt(at) == ',';
        boolean semicolon = text.byteAt(at) == ';';
        if (comma || semicolon) {
            at++;
            skipBlanks();
        }
        if (at == end || startsComment(at)) {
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
        int close = QuotedCells.closingQuote(text, at, end);
        if (close >= end || !endsQuotedCell(close + 1)) {
            return false;
        }
        int from = Scan.afterSpaces(text, at + 1);
        int to = close;
        while (to > from && text.byteAt(to - 1) == ' ') {
            to--;
        }
        // A spreadsheet quotes comments too.
        boolean comment = hashMayOpen && startsComment(from);
        starts[found] = from;
        ends[found] = comment ? from : to;
        at = comment ? end : close + 1;
        quotes = true;
        return true;
    }

    private boolean endsQuotedCell(int position) {
        int next = position;
        while (isPartedStrictly() && blankBytes(next) > 0) {
            next += blankBytes(next);
        }
        int c = text.byteAt(next);
        return c == '#' || (isPartedStrictly() ? c == separator || next == end : endsLooseCell(next));
    }

    /** A number whose thousands are parted by no-break spaces stays whole, so that it is refused and not cut short. */
    private void takeBare(boolean keepCommas, boolean keepThousands) {
        starts[found] = at;
        stepOverPlainBytes();
        while (!(endsLooseCell(at) || startsComment(at))
                || (keepCommas && text.byteAt(at) == ',')
                || (keepThousands && text.pairAt(at) == NO_BREAK_SPACE && Character.isDigit(text.byteAt(at + 2)))) {
            at++;
            hashMayOpen = false;
        }
        ends[found] = at;
    }

    /** Most cells are all letters and digits, which need no closer look. */
    private void stepOverPlainBytes() {
        int next = Scan.plainEnd(text, at);
        hashMayOpen &= next == at;
        at = next;
    }

    private boolean endsLooseCell(int position) {
        return Scan.endsCell(text.byteAt(position)) || blankBytes(position) > 0;
    }

    private boolean startsComment(int position) {
        if (text.byteAt(position) != '#' || isFailedFormula(position)) {
            return false;
        }
        if (hashMayOpen) {
            openingHash = position;
            return true;
        }
        if (found < textColumns - 1) {
            return false;
        }
        // Between separators, a cell such as "unit #3" is likelier than a comment.
        return !isPartedStrictly()
                || !follows(separator, position)
                || (position > start && text.byteAt(position - 1) == ' ' && text.byteAt(position + 1) == ' ');
    }

    private boolean isFailedFormula(int position) {
        if (!Character.isUpperCase(text.byteAt(position + 1))) {
            return false;
        }
        String rest = text.text(position, Math.min(end, position + Long.BYTES));
        for (String word : FAILED_FORMULAS) {
            if (rest.startsWith(word)) {
                return true;
            }
        }
        return false;
    }

    private boolean follows(int character, int from) {
        int next = from;
        while (next < end && text.byteAt(next) != character) {
            next++;
        }
        return next < end;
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
            return c == separator ? 0 : 1;
        }
        return (next & 0xFFFF) == NO_BREAK_SPACE ? 2 : (next & 0xFFFFFF) == BYTE_ORDER_MARK ? 3 : 0;
    }
}
