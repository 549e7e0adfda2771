package dev.tagline.trace;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.trace.binary.ChampSimDecoder;
import dev.tagline.trace.binary.PackedDecoder;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Span;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.TextFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The registry of trace formats, and the choice among them. */
public final class Formats {
    /** Enough to tell the binary formats. */
    private static final int START_BYTES = 64;

    private Formats() {}

    public static List<String> names() {
        List<String> names = new ArrayList<>(TextFormats.names());
        names.add(ChampSimDecoder.NAME);
        names.add(PackedHeader.FORMAT_NAME);
        return names;
    }

    /** A format's name in lower case, if it is one of those known. */
    public static String checked(String flag, String name, List<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (!known.contains(lower)) {
            throw new BadInputException(flag + " is one of " + String.join(", ", known) + ", not " + Text.quoted(name));
        }
        return lower;
    }

    static Decoder open(String fileName, Span span, ReadOptions options, int mostChunkBytes) {
        String given = options.format();
        Window start = new Window();
        span.cover(0, START_BYTES);
        start.load(span, 0, START_BYTES);
        if (given == null ? PackedHeader.isIn(start) : given.equals(PackedHeader.FORMAT_NAME)) {
            return new PackedDecoder(start, options);
        }
        if (given == null ? ChampSimDecoder.isIn(fileName, start) : given.equals(ChampSimDecoder.NAME)) {
            return new ChampSimDecoder(options);
        }
        return TextFormats.open(span, given, options, mostChunkBytes);
    }

    /** Refuses --master for a format that has none, which would otherwise read a whole trace to find nothing. */
    public static void refuseMasterFilter(String format, ReadOptions options) {
        if (options.filtersMasters()) {
            throw new BadTrace("--master cannot select from a " + format + " trace, which names no masters");
        }
    }
}
