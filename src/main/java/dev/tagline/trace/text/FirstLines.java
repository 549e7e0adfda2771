package dev.tagline.trace.text;

import dev.tagline.trace.input.Span;
import dev.tagline.trace.input.Window;
import java.util.ArrayList;
import java.util.List;

/** The first lines of a text trace that are not blank or comments. */
public final class FirstLines {
    private static final int MOST_LINES = 100;

    /** A line's number in the file, and where it is in the window. */
    record Line(long number, int start, int end) {}

    private final Window window = new Window();
    private final Cells cells = new Cells(window);
    private final List<Line> lines = new ArrayList<>();
    private final Span span;
    private long position;
    private long linesAbove;

    public FirstLines(Span span) {
        this.span = span;
        boolean more = true;
        while (more) {
            more = look();
        }
    }

    /** Samples one window. If blank lines and comments take up much of it, steps over them and returns true. */
    private boolean look() {
        span.cover(position, position + TextDecoder.WINDOW_BYTES);
        window.load(span, position, TextDecoder.WINDOW_BYTES);
        boolean last = span.isLast() && position + window.size() == span.end();
        int complete = TextDecoder.completeLinesEnd(window, last);
        int at = 0;
        long number = linesAbove;
        while (at < complete && lines.size() < MOST_LINES) {
            int end = Scan.lineEnd(window, at);
            if (end - at > TextDecoder.MOST_LINE_BYTES || !cells.of(at, end).isBlank()) {
                if (lines.isEmpty() && at > TextDecoder.WINDOW_BYTES / 4) {
                    break;
                }
                lines.add(new Line(number + 1, at, end));
            }
            number++;
            at = Scan.nextLine(window, end);
        }
        if (!lines.isEmpty() || (last && at >= window.size())) {
            return false;
        }
        if (at == 0) {
            span.checkIntact();
            lines.add(new Line(number + 1, 0, window.size()));
            return false;
        }
        position += at;
        linesAbove = number;
        return true;
    }

    List<Line> lines() {
        return lines;
    }

    long positionOf(Line line) {
        return position + line.start();
    }

    /** A line's cells, valid until the next call. */
    Cells cells(Line line) {
        return cells.of(line.start(), line.end());
    }

    String text(Line line) {
        return window.text(line.start(), line.end());
    }

    /** The bytes from one record to the next, with any comments and blank lines between them. */
    int bytesPerLine() {
        return (lines.get(lines.size() - 1).end() + 1 - lines.get(0).start()) / lines.size();
    }
}
