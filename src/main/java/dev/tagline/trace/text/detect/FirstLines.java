package dev.tagline.trace.text.detect;

import dev.tagline.trace.input.Span;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.LineAudit;
import dev.tagline.trace.text.Scan;
import dev.tagline.trace.text.TextDecoder;
import dev.tagline.trace.text.layout.Separator;

/** One window of text at a trace's start, or after any long run of comments there. */
final class FirstLines {
    final Window window = new Window();

    private final Cells cells = new Cells(window);
    private final Span span;
    private long position;
    private long linesAbove;
    private boolean last;
    private int complete;
    /** Where the blank lines and comments at the window's top end, and how many they are. */
    private int idleEnd;

    private int idleLines;

    FirstLines(Span span) {
        this.span = span;
        load();
    }

    private void load() {
        span.cover(position, position + TextDecoder.WINDOW_BYTES);
        window.load(span, position, TextDecoder.WINDOW_BYTES);
        last = span.isLast() && position + window.size() == span.end();
        complete = TextDecoder.completeLinesEnd(window, last);
        if (complete == 0 && !last) {
            // The first line is longer than the window, and so too long.
            span.checkIntact();
            complete = window.size();
        }
        idleEnd = 0;
        idleLines = 0;
        while (idleEnd < complete) {
            int end = Scan.lineEnd(window, idleEnd);
            if (end - idleEnd > TextDecoder.MOST_LINE_BYTES
                    || !cells.of(idleEnd, end, Separator.ANY, 0).isBlank()) {
                break;
            }
            idleEnd = Scan.nextLine(window, end);
            idleLines++;
        }
    }

    /** Whether the window is all comments, or so nearly all that its other lines cannot be the trace. */
    boolean startsWithManyComments() {
        return hasOnlyComments()
                || (idleEnd > TextDecoder.WINDOW_BYTES / 4
                        && last
                        && new SampleLines(this, Separator.ANY, false).count(2) < 2);
    }

    private boolean hasOnlyComments() {
        return idleEnd >= complete;
    }

    /** Moves on while blank lines and comments take up much of the window. */
    void stepOverComments() {
        while (hasOnlyComments() ? !last : idleEnd > TextDecoder.WINDOW_BYTES / 4) {
            position += idleEnd;
            linesAbove += idleLines;
            if (position > LineAudit.MOST_BARREN_BYTES) {
                throw LineAudit.barren();
            }
            load();
        }
    }

    /** The window's position in the trace. */
    long position() {
        return position;
    }

    long linesAbove() {
        return linesAbove;
    }

    /** The end of the window's whole lines. */
    int complete() {
        return complete;
    }
}
