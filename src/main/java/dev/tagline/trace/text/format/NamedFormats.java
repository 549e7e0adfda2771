package dev.tagline.trace.text.format;

import dev.tagline.trace.Decoder;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.input.Span;
import dev.tagline.trace.text.TextDecoder;
import dev.tagline.trace.text.detect.Detection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry of text formats. */
public final class NamedFormats {
    public static final TextFormat GAME = new GameFormat();
    public static final TextFormat DIN = new DinFormat();
    public static final TextFormat XDIN = new XdinFormat();
    public static final TextFormat LACKEY = new LackeyFormat();
    public static final TextFormat UCSD = new UcsdFormat();
    public static final TextFormat PLAIN = new PlainFormat();
    public static final TextFormat BLOCKS = new BlocksFormat();

    public static final List<TextFormat> ALL = List.of(GAME, DIN, XDIN, LACKEY, UCSD, PLAIN, BLOCKS);

    private NamedFormats() {}

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (TextFormat format : ALL) {
            names.add(format.name());
        }
        return names;
    }

    /** Opens a text trace in the format of this name or, without one, in the format that its first lines have. */
    public static Decoder open(Span span, @Nullable String name, ReadOptions options, int mostChunkBytes) {
        return new TextDecoder(Detection.of(span, named(name), options.layout()), options, mostChunkBytes);
    }

    public static @Nullable TextFormat named(@Nullable String name) {
        return name == null ? null : ALL.get(names().indexOf(name));
    }
}
