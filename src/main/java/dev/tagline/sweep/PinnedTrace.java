package dev.tagline.sweep;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Digests;
import dev.tagline.common.Text;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A trace file, known by its content: a size and a date can stay the same when the content does not. */
final class PinnedTrace {
    private static final long FEWEST_SAMPLED = 1L << 22;
    private static final long MOST_SAMPLED = 1L << 25;

    private final TraceSource source;
    private final ReadOptions options;
    private final Path file;
    private final Map<String, Object> stamp;
    private final String format;
    private final boolean dependsOnLineSize;
    private long accesses = -1;

    /** Refuses what is not a trace, or cannot be read twice. */
    PinnedTrace(TraceSource source, ReadOptions options) {
        this.source = source;
        this.options = options;
        file = source.rereadableFile("a sweep");
        stamp = stamp(file);
        try (TraceReader reader = TraceReader.open(source, options)) {
            format = reader.formatName();
            dependsOnLineSize = reader.dependsOnLineSize();
        }
    }

    TraceSource source() {
        return source;
    }

    boolean dependsOnLineSize() {
        return dependsOnLineSize;
    }

    /** Roughly, from how far into the file the first few million accesses reach. */
    long accesses() {
        if (accesses < 0) {
            try (TraceReader reader = TraceReader.open(source, options)) {
                Batch batch = reader.newBatch();
                long read = 0;
                // A file that packs very well is read to its end long before its accesses are, so it gets a longer
                // look.
                while (read < (reader.progress() < 0.5 ? FEWEST_SAMPLED : MOST_SAMPLED) && reader.next(batch)) {
                    read += batch.size();
                }
                accesses = reader.progress() > 0 ? (long) ((double) read / reader.progress()) : read;
            }
        }
        return accesses;
    }

    /** Reads the whole file. The format is part of the answer because a file's name can decide it. */
    String identify() {
        String identity = format + " " + Digests.of(file);
        refuseIfChanged();
        return identity;
    }

    /** Keeps a result from being saved under the digest of content that it was not made from. */
    void refuseIfChanged() {
        if (!stamp(file).equals(stamp)) {
            throw new BadInputException(
                    Text.escaped(source.name()) + " changed while the sweep ran; run the sweep again");
        }
    }

    /** Empty for a file that is gone. Unlike the time of modification, ctime cannot be set back. */
    private static Map<String, Object> stamp(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return Files.readAttributes(file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
        } catch (IOException gone) {
            return Map.of();
        }
    }
}
