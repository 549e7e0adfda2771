package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ChunkLog;
import dev.tagline.trace.Decoder;
import dev.tagline.trace.Formats;
import dev.tagline.trace.Parser;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.Skip;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.util.List;

/**
 * Cuts a text trace into chunks of bytes and feeds their lines to a format. A chunk owns the lines that start in it,
 * wherever they end, so no one has to look at the text to hand chunks out.
 */
public final class TextDecoder implements Decoder {
    public static final int MOST_LINE_BYTES = 1 << 16;
    /** Holds the longest line, and stays in the second-level cache. */
    static final int WINDOW_BYTES = 1 << 17;

    /** The longest line with its CR and LF. */
    private static final int OVERHANG = MOST_LINE_BYTES + 2;
    /** What is read past a chunk's end at the first try. */
    private static final int LIKELY_OVERHANG = 1 << 8;
    /** A trace's start is parsed in short runs: a loop that is entered often is compiled sooner, and only once. */
    private static final int WARM_UP_BYTES = 2 << 20;

    private static final int WARM_UP_RUN_BYTES = 1 << 9;

    private static final int MOST_CHUNK_BYTES = 4 << 20;
    private static final int MOST_CHUNK_ACCESSES = 8 << 20;

    private final TextFormat format;
    private final long start;
    private final long linesAbove;
    private final List<String> notes;
    private final int bytesPerLine;
    private final int chunkBytes;

    public TextDecoder(Detection detection, ReadOptions options, int mostChunkBytes) {
        format = detection.format();
        start = detection.start();
        linesAbove = detection.linesAbove();
        notes = detection.notes();
        bytesPerLine = detection.bytesPerLine();
        if (!format.hasMasters()) {
            Formats.refuseMasterFilter(format.name(), options);
        }
        double bounded = MOST_CHUNK_ACCESSES / format.mostAccessesPerByte(options.lineBytes());
        double wanted = Math.min((double) CHUNK_RECORDS * bytesPerLine, bounded);
        chunkBytes = (int) Math.min(wanted, Math.min(MOST_CHUNK_BYTES, mostChunkBytes));
    }

    @Override
    public String formatName() {
        return format.name();
    }

    @Override
    public Addressing addressing() {
        return format.addressing();
    }

    @Override
    public long start() {
        return start;
    }

    @Override
    public long linesAbove() {
        return linesAbove;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public boolean claim(Parser parser) {
        parser.span.cover(firstByte(parser), parser.from + chunkBytes + OVERHANG);
        parser.to = Math.min(parser.from + chunkBytes, parser.span.end());
        if (parser.to <= parser.from) {
            parser.span.checkIntact();
        }
        return parser.to > parser.from;
    }

    /** The byte before a chunk tells whether a line starts with it. */
    private long firstByte(Parser parser) {
        return Math.max(start, parser.from - 1);
    }

    @Override
    public void parse(Parser parser) {
        Batch batch = parser.out.batch();
        int expected = (int) (parser.to - parser.from) / bytesPerLine;
        batch.reserve(expected + expected / 8);
        long position = parser.from == start ? start : nextLineStart(parser, parser.from - 1);
        while (position < parser.to && batch.tally.failure == null) {
            position = parseWindow(parser, position);
        }
    }

    /** Parses some lines from the start of one, and returns the start of the next. */
    private long parseWindow(Parser parser, long position) {
        int owned = (int) (parser.to - position);
        int complete = load(parser, position, Math.min(WINDOW_BYTES, owned + LIKELY_OVERHANG));
        if (complete == 0) {
            complete = load(parser, position, WINDOW_BYTES);
        }
        if (complete == 0) {
            if (parser.window.size() <= MOST_LINE_BYTES + 1) {
                parser.span.checkIntact();
            }
            parser.out.batch().tally.lines++;
            parseSlowly(parser, 0, parser.window.size());
            return nextLineStart(parser, position);
        }
        int stop = Math.min(complete, owned);
        int run = position < WARM_UP_BYTES ? WARM_UP_RUN_BYTES : WINDOW_BYTES;
        int at = 0;
        while (at < stop) {
            at = parseRun(parser, at, Math.min(stop, at + run));
        }
        return position + at;
    }

    /** The hot loop. After a fault it returns a position past the window. */
    private int parseRun(Parser parser, int from, int stop) {
        Window text = parser.window;
        ChunkLog tally = parser.out.batch().tally;
        boolean addressesOnly = format.stopsAtAddress(parser.out);
        int at = from;
        while (at < stop) {
            if (addressesOnly) {
                at = AddressLoop.run(parser, at, stop);
                if (at >= stop) {
                    break;
                }
            }
            int end = Scan.lineEnd(text, at);
            tally.lines++;
            boolean quick = end - at <= MOST_LINE_BYTES && format.readQuickly(parser, at, end);
            if (!quick && !parseSlowly(parser, at, end)) {
                return WINDOW_BYTES;
            }
            at = Scan.nextLine(text, end);
        }
        return at;
    }

    /** The general path. Returns false if the line ends the run. */
    private boolean parseSlowly(Parser parser, int from, int end) {
        try {
            if (end - from > MOST_LINE_BYTES) {
                throw new BadTrace("the line is over 64 KiB");
            }
            if (from < end && !parser.cells.of(from, end).isBlank()) {
                format.read(parser.cells, parser.out);
                format.teach(parser, from);
            }
            return true;
        } catch (BadTrace bad) {
            ChunkLog tally = parser.out.batch().tally;
            if (tally.firstBadLine == null) {
                tally.firstBadLine = new ChunkLog.Fault(
                        tally.lines, bad.reason() + ", in " + Text.quoted(parser.window.text(from, end)));
            }
            if (parser.out.options().skipsBadLines()) {
                parser.out.skip(Skip.BAD_LINE);
                return true;
            }
            tally.failure = tally.firstBadLine;
            tally.advice = "--skip-bad skips such lines";
            return false;
        }
    }

    /** Where the line after the one with this byte starts, or any position past the chunk. */
    private static long nextLineStart(Parser parser, long inside) {
        Window text = parser.window;
        long position = inside;
        for (int wanted = LIKELY_OVERHANG; position < parser.to; wanted = WINDOW_BYTES) {
            text.load(parser.span, position, wanted);
            int end = Scan.lineEnd(text, 0);
            // A CR in the last byte may be half of a line end, so the next window starts with it.
            if (end < text.size() - 1 || position + text.size() == parser.span.end()) {
                return position + Scan.nextLine(text, end);
            }
            position += text.size() - 1;
        }
        return position;
    }

    private static int load(Parser parser, long position, int wanted) {
        parser.window.load(parser.span, position, wanted);
        boolean last = parser.span.isLast() && position + parser.window.size() == parser.span.end();
        return completeLinesEnd(parser.window, last);
    }

    /** The end of the last line that is known to be whole; 0 if there is none. */
    static int completeLinesEnd(Window text, boolean endOfTrace) {
        int at = text.size();
        if (!endOfTrace) {
            at -= at > 0 && text.byteAt(at - 1) == '\r' ? 1 : 0;
            while (at > 0 && !Scan.isLineEnd(text.byteAt(at - 1))) {
                at--;
            }
        }
        return at;
    }
}
