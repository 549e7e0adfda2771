package dev.tagline.trace.text;

import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.layout.Separator;

/**
 * Finds where a record ends when its cells may be quoted over several lines. A quote that does not close as a cell
 * would, within the longest record, is only a character, so a stray one cannot swallow the records below it.
 */
public final class QuotedCells {
    /** What {@link #recordEnd} gives if the text ends before it can tell. */
    static final int UNFINISHED = -1;

    private QuotedCells() {}

    /** The start of the first line from here that has a double quote before {@code stop}; else {@code stop}. */
    static int nextLineWithQuote(Window text, int from, int stop) {
        int at = from;
        while (at < stop && !hasQuoteInFourWords(text, at)) {
            at += 4 * Long.BYTES;
        }
        while (at < stop && Swar.equalTo(text.word(at), '"') == 0) {
            at += Long.BYTES;
        }
        at += at < stop ? Swar.first(Swar.equalTo(text.word(at), '"')) : 0;
        if (at >= stop) {
            return stop;
        }
        while (at > from && !Scan.isLineEnd(text.byteAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static boolean hasQuoteInFourWords(Window text, int at) {
        long first = Swar.equalTo(text.word(at), '"') | Swar.equalTo(text.word(at + 8), '"');
        return (first | Swar.equalTo(text.word(at + 16), '"') | Swar.equalTo(text.word(at + 24), '"')) != 0;
    }

    /**
     * The line end that finishes the record that starts here.
     *
     * @param complete the end of the window's whole lines
     * @param canWait whether the caller could look again with more text, and so takes {@link #UNFINISHED}
     */
    public static int recordEnd(Window text, int start, int complete, Separator separator, boolean canWait) {
        int firstEnd = Scan.lineEnd(text, start);
        if (separator == Separator.ANY || text.pairAt(start) == (' ' << 8 | '#')) {
            return firstEnd;
        }
        int limit = Math.min(complete, start + TextDecoder.MOST_LINE_BYTES);
        int at = start;
        while (true) {
            at = Scan.afterSpaces(text, at);
            if (text.byteAt(at) == '"') {
                int close = closingQuote(text, at, limit);
                if (close >= complete && canWait) {
                    return UNFINISHED;
                }
                at = close < limit && endsCell(text, Scan.afterSpaces(text, close + 1), separator) ? close : at;
            }
            while (!endsCell(text, at, separator)) {
                at++;
            }
            if (Scan.isLineEnd(text.byteAt(at))) {
                return at - start > TextDecoder.MOST_LINE_BYTES ? firstEnd : at;
            }
            at++;
        }
    }

    /** The quote that closes the one here; at least {@code limit} if there is none. Two in a row stand for one. */
    static int closingQuote(Window text, int open, int limit) {
        int quote = text.byteAt(open);
        int at = open + 1;
        while (at < limit && (text.byteAt(at) != quote || text.byteAt(at + 1) == quote)) {
            at += text.byteAt(at) == quote ? 2 : 1;
        }
        return at;
    }

    /** How many more lines than one a record takes. */
    public static int innerLineEnds(Window text, int start, int end) {
        int count = 0;
        for (int at = Scan.lineEnd(text, start); at < end; at = Scan.lineEnd(text, Scan.nextLine(text, at))) {
            count++;
        }
        return count;
    }

    private static boolean endsCell(Window text, int at, Separator separator) {
        return text.byteAt(at) == separator.character() || Scan.isLineEnd(text.byteAt(at));
    }
}
