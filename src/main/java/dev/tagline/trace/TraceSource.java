package dev.tagline.trace;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a trace comes from: a file, or a stream that can be read once. */
public final class TraceSource {
    private final String name;
    private final @Nullable Path file;
    private final InputStream stream;

    private TraceSource(String name, @Nullable Path file, InputStream stream) {
        this.name = name;
        this.file = file;
        this.stream = stream;
    }

    public static TraceSource of(Path file) {
        return of(file.toString(), file);
    }

    /** A file under the name that the user typed, which a {@link Path} may spell differently. */
    public static TraceSource of(String name, Path file) {
        return new TraceSource(name, file, InputStream.nullInputStream());
    }

    /** A stream, which the reader closes. */
    public static TraceSource of(String name, InputStream stream) {
        return new TraceSource(name, null, stream);
    }

    public String name() {
        return name;
    }

    /** The file, for a job that reads it more than once. Refuses standard input and pipes. */
    public Path rereadableFile(String job) {
        if (file == null || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))) {
            throw new BadInputException(Text.quoted(name) + " can be read only once, and " + job
                    + " needs a file; 'tagline convert' saves it as one");
        }
        return file;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public InputStream stream() {
        return stream;
    }

    /** The name for a message. */
    String label() {
        return file == null && name.equals("-") ? "standard input" : Text.escaped(name);
    }
}
