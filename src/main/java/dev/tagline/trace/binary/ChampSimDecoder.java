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
import java.util.Locale;

/** ChampSim's 64-byte instruction records. The instruction is a fetch, its sources reads, its destinations writes. */
public final class ChampSimDecoder implements Decoder {
    public static final String NAME = "champsim";

    private static final int RECORD_BYTES = 64;
    private static final int DESTINATIONS = 16;
    private static final int SOURCES = 32;
    private static final int WINDOW_BYTES = 1 << 17;

    public ChampSimDecoder(ReadOptions options) {
        Formats.refuseMasterFilter(NAME, options);
    }

    /** The format has no magic bytes, so the name must say so. A text copy that kept the name is told by its bytes. */
    public static boolean isIn(String path, Window start) {
        boolean binary = false;
        for (int at = 0; at < start.size(); at++) {
            binary |= start.byteAt(at) < '\t';
        }
        return binary
                && path.substring(path.lastIndexOf('/') + 1)
                        .toLowerCase(Locale.ROOT)
                        .contains(".champsimtrace");
    }

    @Override
    public String formatName() {
        return NAME;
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
        long wanted = parser.from + (long) CHUNK_RECORDS * RECORD_BYTES;
        parser.span.cover(parser.from, wanted);
        parser.to = Math.min(wanted, parser.span.end() - parser.span.end() % RECORD_BYTES);
        if (parser.to > parser.from) {
            return true;
        }
        parser.span.checkIntact();
        if (parser.span.end() > parser.from) {
            throw new BadTrace("the champsim trace is truncated: record " + (parser.from / RECORD_BYTES + 1) + " has "
                    + (parser.span.end() - parser.from) + " of its " + RECORD_BYTES + " bytes");
        }
        return false;
    }

    @Override
    public void parse(Parser parser) {
        Window window = parser.window;
        for (long position = parser.from; position < parser.to; position += window.size()) {
            window.load(parser.span, position, (int) Math.min(WINDOW_BYTES, parser.to - position));
            for (int at = 0; at < window.size(); at += RECORD_BYTES) {
                parseRecord(window, at, parser.out);
            }
        }
    }

    private static void parseRecord(Window window, int at, Collector out) {
        out.add(Operations.FETCH, window.word(at));
        addUsed(window, at + SOURCES, at + RECORD_BYTES, Operations.READ, out);
        addUsed(window, at + DESTINATIONS, at + SOURCES, Operations.WRITE, out);
    }

    private static void addUsed(Window window, int from, int to, int operation, Collector out) {
        for (int at = from; at < to; at += Long.BYTES) {
            if (window.word(at) != 0) {
                out.add(operation, window.word(at));
            }
        }
    }
}
