package dev.tagline.trace.text;

import dev.tagline.trace.Decoder;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.input.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry of text formats. */
public final class TextFormats {
    private static final List<TextFormat> ALL = List.of(
            new GameFormat(),
            new DinFormat(),
            new XdinFormat(),
            new LackeyFormat(),
            new UcsdFormat(),
            new PlainFormat(),
            new BlocksFormat());

    private TextFormats() {}

    public static List<String> names() {
        return namesOf(ALL);
    }

    static List<String> namesOf(List<TextFormat> formats) {
        List<String> names = new ArrayList<>();
        for (TextFormat format : formats) {
            names.add(format.name());
        }
        return names;
    }

    /** Opens a text trace in the format of this name or, without one, in the format that its first lines have. */
    public static Decoder open(Span span, @Nullable String name, ReadOptions options, int mostChunkBytes) {
        return new TextDecoder(new Detection(new FirstLines(span), candidates(name)), options, mostChunkBytes);
    }

    public static List<TextFormat> candidates(@Nullable String name) {
        return name == null ? ALL : List.of(ALL.get(names().indexOf(name)));
    }
}
