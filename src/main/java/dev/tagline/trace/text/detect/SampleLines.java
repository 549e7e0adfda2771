package dev.tagline.trace.text.detect;

import dev.tagline.common.Text;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.QuotedCells;
import dev.tagline.trace.text.Scan;
import dev.tagline.trace.text.TextDecoder;
import dev.tagline.trace.text.layout.Separator;
import java.util.ArrayList;
import java.util.List;

/** A trace's first lines that are not blank or comments, as one separator parts them. They are found as needed. */
final class SampleLines {
    /** As many as it takes to tell a format. */
    static final int FEW = 100;
    /** As many as it takes to weigh a doubt. */
    static final int MANY = 1000;
    /** The most lines above the first record. */
    static final int MOST_TITLES = 30;

    /** Where a line is in the window, and its first and last numbers in the file, which differ if a cell has several. */
    record Line(long number, long lastNumber, int start, int end) {
        boolean isTooLong() {
            return end - start > TextDecoder.MOST_LINE_BYTES;
        }
    }

    final FirstLines source;
    final Separator separator;
    /** Whether the lines that start with '#' are taken for records. */
    final boolean marked;

    private final Window window;
    private final Cells cells;
    private final List<Line> lines = new ArrayList<>();
    private int next;
    private long number;

    SampleLines(FirstLines source, Separator separator, boolean marked) {
        this.source = source;
        this.separator = separator;
        this.marked = marked;
        window = source.window;
        cells = new Cells(window);
        number = source.linesAbove();
    }

    /** How many lines there are, up to a most. */
    int count(int most) {
        while (lines.size() < most && next < source.complete()) {
            int end = QuotedCells.recordEnd(window, next, source.complete(), separator, false);
            long first = ++number;
            number += separator == Separator.ANY ? 0 : QuotedCells.innerLineEnds(window, next, end);
            Line line = new Line(first, number, next, end);
            if (line.isTooLong() || !cellsOf(line).isBlank()) {
                lines.add(line);
            }
            next = Scan.nextLine(window, end);
        }
        return Math.min(most, lines.size());
    }

    Line line(int index) {
        return lines.get(index);
    }

    /** A line's cells, valid until the next call. */
    Cells cells(int index) {
        return cellsOf(line(index));
    }

    private Cells cellsOf(Line line) {
        cells.of(line.start(), line.end(), separator, 0);
        return marked && cells.isComment() ? cells.afterHash() : cells;
    }

    /** Cells to read a line with. */
    Cells spareCells() {
        return cells;
    }

    String text(int index) {
        return window.text(line(index).start(), line(index).end());
    }

    /** The text of the first few lines; there must be one. */
    String textOfFew() {
        return window.text(line(0).start(), line(count(FEW) - 1).end());
    }

    /** A line's number and start, for a message. */
    String quote(int index) {
        return "line " + line(index).number() + ", " + Text.quoted(text(index)) + ",";
    }

    /** The position in the trace after a line and its line end. */
    long positionAfter(int index) {
        return source.position()
                + Math.min(window.size(), Scan.nextLine(window, line(index).end()));
    }

    /** The bytes from one record to the next, with any comments and blank lines between them. */
    int bytesPerLine() {
        int count = count(FEW);
        return (line(count - 1).end() + 1 - line(0).start()) / count;
    }

    /** Whether any of the first lines has a control character that no title would. */
    boolean isBinary(int count) {
        for (int index = 0; index < count; index++) {
            for (char c : text(index).toCharArray()) {
                if (c < '\t') {
                    return true;
                }
            }
        }
        return false;
    }
}
