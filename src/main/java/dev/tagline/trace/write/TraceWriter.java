package dev.tagline.trace.write;

import dev.tagline.common.WholeFile;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Contents;
import dev.tagline.trace.Formats;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.input.Compression;
import dev.tagline.trace.text.format.DinFormat;
import dev.tagline.trace.text.format.GameFormat;
import dev.tagline.trace.text.format.XdinFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Writes batches as a trace. It buffers for itself, and never closes its stream. */
public interface TraceWriter {
    void write(Batch batch) throws IOException;

    /** Ends the trace and flushes the stream. */
    void finish() throws IOException;

    /** The names that {@link #of} takes. */
    static List<String> formatNames() {
        return List.of(PackedHeader.FORMAT_NAME, GameFormat.NAME, DinFormat.NAME, XdinFormat.NAME);
    }

    /** A format's name in lower case; refused, as the value of --to, if it cannot be written. */
    static String checkedFormat(String name) {
        return Formats.checked("--to", name, formatNames());
    }

    /** A writer of accesses that are never split. Those of a batch without sizes cover what a game record does. */
    static TraceWriter of(String format, OutputStream out) {
        return of(format, out, new Contents(Addressing.BURSTS, true, true));
    }

    /** A writer of records with these contents, not block numbers. All of them are replayed, whatever their kinds. */
    static TraceWriter of(String format, OutputStream out, Contents contents) {
        return switch (checkedFormat(format)) {
            case GameFormat.NAME -> new GameWriter(out);
            case DinFormat.NAME -> new DineroWriter(out, false);
            case XdinFormat.NAME -> new DineroWriter(out, true);
            default -> new PackedWriter(out, contents, 1, false);
        };
    }

    /** Writes a file whole or not at all, compressed if its name ends in .gz, .bz2, .xz or .zst. */
    static void writeFile(Path file, WholeFile.Writing content) {
        WholeFile.write(file, raw -> {
            try (OutputStream out = Compressors.open(Compression.forName(file.toString()), new Unclosed(raw))) {
                content.writeTo(out);
            }
        });
    }
}
