package dev.tagline.trace.input;

import dev.tagline.common.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;

/** A plain regular file, which every parser reads for itself. It is not mapped, so resident memory stays flat. */
final class FileInput implements Input, Span {
    private final FileChannel channel;
    private final long size;

    FileInput(FileChannel channel, long size) {
        this.channel = channel;
        this.size = size;
    }

    @Override
    public Span newSpan() {
        return this;
    }

    @Override
    public double progress(long position) {
        return Math.min(1, (double) position / (double) size);
    }

    @Override
    public Optional<String> damageAhead() {
        return Optional.empty();
    }

    @Override
    public long end() {
        return size;
    }

    @Override
    public boolean isLast() {
        return true;
    }

    @Override
    public void checkIntact() {}

    @Override
    public void cover(long from, long to) {}

    @Override
    public void copy(long position, ByteBuffer into) {
        try {
            while (into.hasRemaining()) {
                if (channel.read(into, position + into.position()) < 0) {
                    throw new BadTrace("the file shrank while it was being read");
                }
            }
        } catch (IOException failure) {
            throw new BadTrace(Text.reason(failure));
        }
    }

    @Override
    public void close() {
        BlockStream.closeQuietly(channel);
    }
}
