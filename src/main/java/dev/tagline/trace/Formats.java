package dev.tagline.trace;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.trace.binary.ChampSimDecoder;
import dev.tagline.trace.binary.ChampSimLayout;
import dev.tagline.trace.binary.PackedDecoder;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Span;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.format.NamedFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The registry of trace formats, and the choice among them. */
public final class Formats {
    private Formats() {}

    public static List<String> names() {
        List<String> names = new ArrayList<>(NamedFormats.names());
        for (ChampSimLayout layout : ChampSimLayout.values()) {
            names.add(layout.formatName());
        }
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

    /** Chooses the decoder. The names are as for {@link ChampSimLayout#of}. */
    static Decoder open(String names, Span span, ReadOptions options, int mostChunkBytes) {
        String given = options.format();
        Window start = new Window();
        span.cover(0, ChampSimLayout.SAMPLE_BYTES);
        start.load(span, 0, ChampSimLayout.SAMPLE_BYTES);
        if (given == null ? PackedHeader.isIn(start) : given.equals(PackedHeader.FORMAT_NAME)) {
            return new PackedDecoder(start, options);
        }
        Optional<ChampSimLayout> layout = given == null ? ChampSimLayout.of(start, names) : ChampSimLayout.named(given);
        if (layout.isPresent()) {
            return new ChampSimDecoder(layout.get(), start, options);
        }
        return NamedFormats.open(span, given, options, mostChunkBytes);
    }

    /** Refuses --master for a format that has none, which would otherwise read a whole trace to find nothing. */
    public static void refuseMasterFilter(String format, ReadOptions options) {
        if (options.filtersMasters()) {
            throw new BadTrace("--master cannot select from a " + format + " trace, which names no masters");
        }
    }
}
