package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ChunkLog;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Parser;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.Skip;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;

/** Refuses the faults that no one line shows: text that never comes to a record, and lines that are mostly bad. */
public final class LineAudit {
    /** The most text that may go by without a record, so that an endless input is not read for ever. */
    public static final int MOST_BARREN_BYTES = 16 << 20;

    /** A bad line takes far longer to pass than a comment does. */
    public static final int MOST_BAD_LINES_IN_A_ROW = 500_000;

    static final String WRONG_LAYOUT = "--columns, --radix and --ops describe another layout";

    private static final int LOOK_AHEAD_BYTES = 1 << 13;
    private static final int FEWEST_TELLING_LINES = 8;

    private long barrenBytes;
    private long badLinesInARow;
    private long records;
    private long badLines;

    public static BadTrace barren() {
        return new BadTrace("there is no record in " + (MOST_BARREN_BYTES >> 20)
                + " MiB of text, which is the limit for bad lines, blanks and comments in a row");
    }

    /** Whether a bad line is the first of many, which skipping would not cure. It reloads the parser's window. */
    static boolean isMostlyBadFrom(Parser parser, long position, RecordReader reader) {
        Window text = parser.window;
        text.load(parser.span, position, LOOK_AHEAD_BYTES);
        Collector scratch = new Collector(ReadOptions.defaults(1).withoutSplitting());
        int complete = TextDecoder.completeLinesEnd(text, false);
        int good = 0;
        int bad = 0;
        for (int at = 0; at < complete; ) {
            int end = QuotedCells.recordEnd(text, at, complete, reader.layout.separator(), false);
            try {
                good += reader.read(parser.cells, at, end, scratch) ? 1 : 0;
            } catch (BadTrace alsoBad) {
                bad++;
            }
            at = Scan.nextLine(text, end);
        }
        return bad > good && bad + good >= FEWEST_TELLING_LINES;
    }

    void add(Batch batch, boolean cut) {
        ChunkLog log = batch.log;
        int bad = log.skipped(Skip.BAD_LINE);
        int good = log.lines - log.idleLines - bad;
        if (cut) {
            // The lines past the limit were parsed too, and must not count.
            good = batch.size() - bad;
            for (Skip reason : Skip.values()) {
                good += log.skipped(reason);
            }
        }
        records += good;
        badLines += bad;
        barrenBytes = good > 0 ? 0 : barrenBytes + log.textBytes;
        badLinesInARow = good > 0 ? 0 : badLinesInARow + bad;
        if (badLinesInARow > MOST_BAD_LINES_IN_A_ROW) {
            throw new BadTrace("over " + Text.count(MOST_BAD_LINES_IN_A_ROW)
                    + " lines in a row are bad, which is the limit; " + WRONG_LAYOUT);
        }
        if (barrenBytes > MOST_BARREN_BYTES) {
            throw new BadTrace(barren().reason() + (badLines > records ? "; " + WRONG_LAYOUT : ""));
        }
    }

    void finish(String formatName) {
        if (badLines > records) {
            throw new BadTrace(Text.count(badLines) + " of " + Text.count(badLines + records, "line") + " are bad as "
                    + formatName + ", too many to skip; " + WRONG_LAYOUT);
        }
    }
}
