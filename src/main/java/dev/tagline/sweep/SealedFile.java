package dev.tagline.sweep;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Digests;
import dev.tagline.common.Text;
import dev.tagline.common.WholeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every file of a sweep folder: a line with the format's name, its version and a digest of the rest, then JSON. */
final class SealedFile {
    private static final int VERSION = 2;
    private static final String MAGIC = "tagline-sweep ";
    private static final Pattern FIRST_LINE = Pattern.compile(MAGIC + "([1-9][0-9]{0,8})(?: (.*))?\n");
    private static final int READ_ATTEMPTS = 3;
    private static final long MOST_BYTES = 1L << 29;
    private static final Gson JSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .disableHtmlEscaping()
            .serializeNulls()
            .setPrettyPrinting()
            .create();

    private SealedFile() {}

    static String body(Object content) {
        return JSON.toJson(content) + "\n";
    }

    static void write(Path file, Object content) {
        String body = body(content);
        WholeFile.write(file, MAGIC + VERSION + " " + Digests.of(body) + "\n" + body);
    }

    /**
     * The content, unless the file is absent or damaged. Refuses a later version.
     *
     * @param belongs whether the content is what the file's name promises
     * @param damage told of damage, in words for the user
     */
    static <T> Optional<T> read(
            Path file, IntFunction<Class<? extends T>> typeOfVersion, Predicate<T> belongs, Consumer<String> damage) {
        Optional<String> text = text(file);
        Optional<T> content = text.flatMap(whole -> SealedFile.<T>unseal(file, whole, typeOfVersion))
                .filter(belongs);
        if (text.isPresent() && content.isEmpty()) {
            damage.accept(Text.escaped(file.toString()) + " is damaged");
        }
        return content;
    }

    /** What follows the first line, if its digest is the one that the line gives. */
    private static <T> Optional<T> unseal(Path file, String text, IntFunction<Class<? extends T>> typeOfVersion) {
        Matcher first = FIRST_LINE.matcher(text);
        if (!first.lookingAt()) {
            return Optional.empty();
        }
        int version = Integer.parseInt(first.group(1));
        if (version > VERSION) {
            throw new BadInputException(Text.escaped(file.toString()) + " has version " + version
                    + " of the sweep format, and this release knows versions up to " + VERSION
                    + "; use a newer Tagline");
        }
        return Optional.of(text.substring(first.end()))
                .filter(body -> Digests.of(body).equals(first.group(2)))
                .flatMap(body -> parse(body, typeOfVersion.apply(version)));
    }

    private static <T> Optional<T> parse(String body, Class<? extends T> type) {
        try {
            return Optional.ofNullable(JSON.fromJson(body, type));
        } catch (JsonParseException malformed) {
            return Optional.empty();
        }
    }

    private static Optional<String> text(Path file) {
        for (int attempt = 1; ; attempt++) {
            try {
                // Something else under this name, such as a trace or a device, is damage and is not read.
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                if (attributes.isOther() || attributes.size() > MOST_BYTES) {
                    return Optional.of("");
                }
                return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            } catch (NoSuchFileException absent) {
                return Optional.empty();
            } catch (IOException failure) {
                // On a network file system, a read fails if another machine replaces the file meanwhile.
                if (attempt == READ_ATTEMPTS) {
                    throw new BadInputException(Text.escaped(file.toString()) + ": " + Text.reason(failure), failure);
                }
            }
        }
    }
}
