package dev.tagline.trace.input;

import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A trace's bytes, decompressed and in UTF-8 if they are text. */
public interface Input extends AutoCloseable {
    Span newSpan();

    /** The share of the source that has been read once the trace is at a position; negative if unknown. */
    double progress(long position);

    /**
     * Reads on for a while to see whether the compressed data is damaged, which would explain a bad record.
     *
     * @return what is wrong with it
     */
    Optional<String> damageAhead();

    @Override
    void close();

    static Input open(TraceSource source) throws IOException {
        if (source.file().isEmpty()) {
            return StreamInput.open(source.stream(), 0);
        }
        Path file = source.file().get();
        if (Files.isDirectory(file)) {
            throw new IOException("it is a directory, not a trace file");
        }
        FileChannel channel = FileChannel.open(file);
        try {
            long size = Files.isRegularFile(file) ? channel.size() : 0;
            return size > 0 && isPlain(channel)
                    ? new FileInput(channel, size)
                    : StreamInput.open(Channels.newInputStream(channel), size);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    private static boolean isPlain(FileChannel channel) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(Compression.MAGIC_BYTES);
        channel.read(head, 0);
        return Compression.of(head.array()) == Compression.NONE
                && WideText.charsetOf(head.array()).isEmpty();
    }
}
