package dev.tagline.trace.input;

import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** A trace's bytes, unwrapped, and in UTF-8 if they are text. */
public interface Input extends AutoCloseable {
    Span newSpan();

    /** The share of the source that has been read once the trace is at a position; negative if unknown. */
    double progress(long position);

    /**
     * Reads on for a while to see whether compressed data is damaged, or a tar holds several files. Either would
     * explain a bad record.
     *
     * @return what is wrong with it
     */
    Optional<String> damageAhead();

    /** The name of the file that is being read from a tar. */
    default Optional<String> nameInTar() {
        return Optional.empty();
    }

    /**
     * For a reader that stops early: refuses a tar of several files, unless the first is too long to read past.
     *
     * @return a note for the user, if the tar's other files are unknown
     */
    default Optional<String> checkOnlyFile() {
        return Optional.empty();
    }

    @Override
    void close();

    /** Opens a trace for a run on so many threads. */
    static Input open(TraceSource source, int threads) throws IOException {
        if (source.file().isEmpty()) {
            return StreamInput.open(source.stream());
        }
        Path file = source.file().get();
        if (Files.isDirectory(file)) {
            throw new IOException("it is a directory, not a trace file");
        }
        FileChannel channel = FileChannel.open(file);
        try {
            long size = Files.isRegularFile(file) ? channel.size() : 0;
            if (size == 0) {
                return StreamInput.open(Channels.newInputStream(channel));
            }
            ByteBuffer start = ByteBuffer.allocate(Magic.HEAD_BYTES);
            channel.read(start, 0);
            byte[] head = Arrays.copyOf(start.array(), start.position());
            return Magic.isWrapped(head)
                    ? StreamInput.open(new SharedFile(channel, size), head, threads)
                    : new FileInput(channel, size);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }
}
