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
import dev.tagline.trace.text.detect.Detection;
import dev.tagline.trace.text.format.NamedFormats;
import dev.tagline.trace.text.layout.Role;
import dev.tagline.trace.text.layout.Separator;
import java.util.List;

/**
 * Cuts a text trace into chunks of bytes and reads their lines. A chunk owns the lines that start in it, wherever they
 * end, so handing chunks out needs no look at the text, except where cells may be quoted over several lines.
 */
public final class TextDecoder implements Decoder {
    public static final int MOST_LINE_BYTES = 1 << 16;
    /** Holds the longest line, and stays in the second-level cache. */
    public static final int WINDOW_BYTES = 1 << 17;

    /** The longest line with its CR and LF. */
    private static final int OVERHANG = MOST_LINE_BYTES + 2;
    /** What is read past a chunk's end at the first try. */
    private static final int LIKELY_OVERHANG = 1 << 8;
    /** A trace's start is parsed in short runs: a loop that is entered often is compiled sooner, and only once. */
    private static final int WARM_UP_BYTES = 2 << 20;

    private static final int WARM_UP_RUN_BYTES = 1 << 9;

    private static final int MOST_CHUNK_BYTES = 4 << 20;
    private static final int MOST_CHUNK_ACCESSES = 8 << 20;

    /** The fewest bytes in a line whose size has four digits, such as "r 0 ffff". */
    private static final int SHORTEST_LARGE_RECORD = 9;

    private final Detection detection;
    private final RecordReader reader;
    private final QuickPath quickPath;
    private final Separator separator;
    private final LineAudit audit = new LineAudit();
    private final long start;
    private final int bytesPerLine;
    private final int chunkBytes;

    public TextDecoder(Detection detection, ReadOptions options, int mostChunkBytes) {
        this.detection = detection;
        reader = new RecordReader(detection.format(), detection.recordLayout(), options);
        quickPath = QuickPath.of(reader);
        separator = reader.layout.separator();
        start = detection.start();
        bytesPerLine = detection.bytesPerLine();
        if (!hasMasters()) {
            Formats.refuseMasterFilter(formatName(), options);
        }
        double bounded = MOST_CHUNK_ACCESSES / mostAccessesPerByte(options.lineBytes());
        double wanted = Math.min((double) CHUNK_RECORDS * bytesPerLine, bounded);
        chunkBytes = (int) Math.min(wanted, Math.min(MOST_CHUNK_BYTES, mostChunkBytes));
    }

    private double mostAccessesPerByte(int lineBytes) {
        // Lackey's M reads its lines and then writes them.
        int passes = reader.format == NamedFormats.LACKEY ? 2 : 1;
        return addressing() == Addressing.RANGES
                ? passes * ((double) reader.mostBytes / lineBytes + 2) / SHORTEST_LARGE_RECORD
                : 1;
    }

    @Override
    public String formatName() {
        return reader.format.name();
    }

    @Override
    public String layout() {
        return detection.description();
    }

    @Override
    public Addressing addressing() {
        return reader.addressing();
    }

    @Override
    public boolean hasMasters() {
        return reader.layout.columns().has(Role.MASTER);
    }

    @Override
    public boolean hasPcs() {
        return reader.layout.columns().has(Role.PC) || reader.format == NamedFormats.LACKEY || detection.hasFetches();
    }

    @Override
    public long start() {
        return start;
    }

    @Override
    public long linesAbove() {
        return detection.linesAbove();
    }

    @Override
    public List<String> notes() {
        return detection.notes();
    }

    @Override
    public void audit(Batch batch, boolean cut) {
        audit.add(batch, cut);
        detection.checkRadix(batch);
    }

    @Override
    public void auditWhole() {
        audit.finish(formatName());
    }

    @Override
    public boolean claim(Parser parser) {
        parser.span.cover(firstByte(parser), parser.from + chunkBytes + OVERHANG);
        parser.to = Math.min(parser.from + chunkBytes, parser.span.end());
        if (parser.to <= parser.from) {
            parser.span.checkIntact();
            return false;
        }
        parser.hasQuotes = false;
        if (separator != Separator.ANY) {
            parser.to = Math.min(endOutsideQuotes(parser), parser.span.end());
        }
        return true;
    }

    /** Where a chunk may end. Only a walk from the last chunk's end can tell whether a line end is in a quoted cell. */
    private long endOutsideQuotes(Parser parser) {
        Window text = parser.window;
        long position = firstLineStart(parser);
        while (position < parser.to) {
            int complete = load(parser, position, WINDOW_BYTES);
            int owned = (int) (parser.to - position);
            int at = QuotedCells.nextLineWithQuote(text, 0, complete);
            while (at < Math.min(complete, owned)) {
                parser.hasQuotes = true;
                int end = recordEnd(parser, position, at, complete);
                if (end == QuotedCells.UNFINISHED) {
                    break;
                }
                at = Scan.nextLine(text, end);
                if (at >= owned) {
                    return position + at;
                }
                at = QuotedCells.nextLineWithQuote(text, at, complete);
            }
            position = complete == 0 ? nextLineStart(parser, position) : position + at;
        }
        return parser.to;
    }

    private int recordEnd(Parser parser, long position, int at, int complete) {
        boolean canWait = at > 0 && !isLastWindow(parser, position);
        return QuotedCells.recordEnd(parser.window, at, complete, separator, canWait);
    }

    private long firstLineStart(Parser parser) {
        return parser.from == start ? start : nextLineStart(parser, parser.from - 1);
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
        batch.log.textBytes = (int) (parser.to - parser.from);
        long position = firstLineStart(parser);
        while (position < parser.to && batch.log.failure == null) {
            position = parseWindow(parser, position);
        }
    }

    /** Parses some records from the start of one, and returns the start of the next. */
    private long parseWindow(Parser parser, long position) {
        Window text = parser.window;
        ChunkLog log = parser.out.batch().log;
        int owned = (int) (parser.to - position);
        boolean quotable = parser.hasQuotes;
        int complete = quotable ? 0 : load(parser, position, Math.min(WINDOW_BYTES, owned + LIKELY_OVERHANG));
        if (complete == 0) {
            complete = load(parser, position, WINDOW_BYTES);
        }
        if (complete == 0) {
            if (text.size() <= MOST_LINE_BYTES + 1) {
                parser.span.checkIntact();
            }
            log.lines++;
            parseSlowly(parser, position, 0, text.size());
            return nextLineStart(parser, position);
        }
        int stop = Math.min(complete, owned);
        int run = position < WARM_UP_BYTES ? WARM_UP_RUN_BYTES : WINDOW_BYTES;
        int at = 0;
        while (at < stop && log.failure == null) {
            int quoted = quotable ? QuotedCells.nextLineWithQuote(text, at, complete) : stop;
            while (at < Math.min(stop, quoted)) {
                at = parseRun(parser, position, at, Math.min(Math.min(stop, quoted), at + run));
            }
            if (at < stop) {
                int end = recordEnd(parser, position, at, complete);
                if (end == QuotedCells.UNFINISHED) {
                    break;
                }
                at = parseQuoted(parser, position, at, end);
            }
        }
        return position + at;
    }

    /** Parses a record that may take several lines. After a fault it returns a position past the window. */
    private int parseQuoted(Parser parser, long position, int at, int end) {
        ChunkLog log = parser.out.batch().log;
        int more = QuotedCells.innerLineEnds(parser.window, at, end);
        log.lines++;
        if (!parseSlowly(parser, position, at, end)) {
            return WINDOW_BYTES;
        }
        log.lines += more;
        log.idleLines += more;
        return Scan.nextLine(parser.window, end);
    }

    /** The hot loop. After a fault it returns a position past the window. */
    private int parseRun(Parser parser, long position, int from, int stop) {
        Window text = parser.window;
        ChunkLog log = parser.out.batch().log;
        int at = from;
        while (at < stop) {
            at = quickPath.readMany(parser, at, stop);
            if (at >= stop) {
                break;
            }
            int end = Scan.lineEnd(text, at);
            log.lines++;
            boolean quick = end - at <= MOST_LINE_BYTES && quickPath.read(parser, at, end);
            if (!quick && !parseSlowly(parser, position, at, end)) {
                return WINDOW_BYTES;
            }
            at = Scan.nextLine(text, end);
        }
        return at;
    }

    /** The general path, for a line in the window at {@code position}. Returns false if the line ends the run. */
    private boolean parseSlowly(Parser parser, long position, int from, int end) {
        ChunkLog log = parser.out.batch().log;
        try {
            if (from < end && reader.read(parser.cells, from, end, parser.out)) {
                quickPath.learn(parser, from);
            } else {
                log.idleLines++;
            }
            return true;
        } catch (BadTrace bad) {
            if (log.firstBadLine == null) {
                log.firstBadLine = new ChunkLog.Fault(
                        log.lines, bad.reason() + ", in " + Text.quoted(parser.window.text(from, end)));
            }
            if (parser.out.options().skipsBadLines()) {
                parser.out.skip(Skip.BAD_LINE);
                return true;
            }
            log.failure = log.firstBadLine;
            String forWords = bad.reason().startsWith(Operations.UNKNOWN_WORD) ? "--ops names operations, and " : "";
            log.advice = detection.isMostlyBad() || LineAudit.isMostlyBadFrom(parser, position + from, reader)
                    ? "most lines here are bad: " + LineAudit.WRONG_LAYOUT
                    : forWords + "--skip-bad skips such lines";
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
        return completeLinesEnd(parser.window, isLastWindow(parser, position));
    }

    private static boolean isLastWindow(Parser parser, long position) {
        return parser.span.isLast() && position + parser.window.size() == parser.span.end();
    }

    /** The end of the last line that is known to be whole; 0 if there is none. */
    public static int completeLinesEnd(Window text, boolean endOfTrace) {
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
