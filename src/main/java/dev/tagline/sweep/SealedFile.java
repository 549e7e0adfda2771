package dev.tagline.sweep;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.common.WholeFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every file of a sweep folder: a line with the format's name, its version and a digest of the rest, then JSON. */
final class SealedFile {
    private static final int VERSION = 1;
    private static final String MAGIC = "tagline-sweep ";
    private static final Pattern FIRST_LINE = Pattern.compile(MAGIC + "([1-9][0-9]{0,8})(?: (.*))?\n");
    private static final int READ_ATTEMPTS = 3;
    private static final Gson JSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .disableHtmlEscaping()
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

    /** The content, unless there is no such file. Refuses damage and a later version. */
    static <T> Optional<T> read(Path file, Class<T> type) {
        return text(file).map(text -> parse(file, text, type));
    }

    static BadInputException damaged(Path file, String how) {
        return new BadInputException(Text.escaped(file.toString()) + " is damaged: " + how
                + "; delete it and run the sweep again, which makes only what is missing");
    }

    private static <T> T parse(Path file, String text, Class<T> type) {
        Matcher first = FIRST_LINE.matcher(text);
        if (!first.lookingAt()) {
            throw damaged(file, "it does not start with '" + MAGIC + "VERSION'");
        }
        if (Integer.parseInt(first.group(1)) > VERSION) {
            throw new BadInputException(Text.escaped(file.toString()) + " has version " + first.group(1)
                    + " of the sweep format, and this release knows only version " + VERSION
                    + "; use a newer Tagline");
        }
        String body = text.substring(first.end());
        if (!Digests.of(body).equals(first.group(2))) {
            throw damaged(file, "its checksum is wrong");
        }
        try {
            return JSON.fromJson(body, type);
        } catch (JsonParseException malformed) {
            throw damaged(file, "its JSON is malformed");
        }
    }

    private static Optional<String> text(Path file) {
        for (int attempt = 1; ; attempt++) {
            try {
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
