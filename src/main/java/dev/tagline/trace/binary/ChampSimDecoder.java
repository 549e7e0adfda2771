package dev.tagline.trace.binary;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Decoder;
import dev.tagline.trace.Formats;
import dev.tagline.trace.Parser;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Operations;

/** ChampSim's instruction records. The instruction is a fetch, its sources reads, its destinations writes. */
public final class ChampSimDecoder implements Decoder {
    private static final int WINDOW_RECORDS = 1 << 11;
    /** About 2 MiB of the trace. */
    private static final int RECORDS_PER_CHUNK = CHUNK_RECORDS / 2;

    private final ChampSimLayout layout;
    private final int recordBytes;
    /** A made-up trace may leave out every instruction's address. Otherwise a record without one is damage. */
    private final boolean hasPcs;

    public ChampSimDecoder(ChampSimLayout layout, Window start, ReadOptions options) {
        this.layout = layout;
        recordBytes = layout.recordBytes;
        hasPcs = start.size() >= Long.BYTES && start.word(0) != 0;
        Formats.refuseMasterFilter(formatName(), options);
    }

    @Override
    public String formatName() {
        return layout.formatName();
    }

    @Override
    public boolean hasPcs() {
        return hasPcs;
    }

    @Override
    public Addressing addressing() {
        return Addressing.ADDRESSES;
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public boolean claim(Parser parser) {
        long wanted = parser.from + (long) RECORDS_PER_CHUNK * recordBytes;
        parser.span.cover(parser.from, wanted);
        parser.to = Math.min(wanted, parser.span.end() - parser.span.end() % recordBytes);
        if (parser.to > parser.from) {
            return true;
        }
        parser.span.checkIntact();
        if (parser.span.end() > parser.from) {
            throw new BadTrace("the " + formatName() + " trace is truncated: record " + (parser.from / recordBytes + 1)
                    + " has " + (parser.span.end() - parser.from) + " of its " + recordBytes + " bytes");
        }
        return false;
    }

    @Override
    public void parse(Parser parser) {
        Window window = parser.window;
        for (long position = parser.from; position < parser.to; position += window.size()) {
            window.load(
                    parser.span, position, (int) Math.min((long) WINDOW_RECORDS * recordBytes, parser.to - position));
            for (int at = 0; at < window.size(); at += recordBytes) {
                if (!ChampSimLayout.hasFlags(window, at) || (hasPcs && window.word(at) == 0)) {
                    throw badRecord(window, at, (position + at) / recordBytes + 1);
                }
                parseRecord(window, at, parser.out);
            }
        }
    }

    private BadTrace badRecord(Window window, int at, long number) {
        String cause = ChampSimLayout.hasFlags(window, at)
                ? "has no instruction address"
                : "has branch flags that are not 0 or 1";
        return new BadTrace("record " + number + " " + cause + ", so this is a damaged " + formatName()
                + " trace, or of another format (see --input-format)");
    }

    private void parseRecord(Window window, int at, Collector out) {
        out.add(Operations.FETCH, window.word(at));
        int sources = at + layout.sourcesAt;
        addUsed(window, sources, sources + ChampSimLayout.SOURCES * Long.BYTES, Operations.READ, out);
        addUsed(window, at + layout.destinationsAt, sources, Operations.WRITE, out);
    }

    private static void addUsed(Window window, int from, int to, int operation, Collector out) {
        for (int at = from; at < to; at += Long.BYTES) {
            if (window.word(at) != 0) {
                out.add(operation, window.word(at));
            }
        }
    }
}
