package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicLong;

/** A regular file, any part of which any thread may read. Its streams need no closing. */
final class SharedFile {
    private final FileChannel channel;
    private final long size;
    private final AtomicLong reached = new AtomicLong();

    SharedFile(FileChannel channel, long size) {
        this.channel = channel;
        this.size = size;
    }

    long size() {
        return size;
    }

    /** The share of the file that its streams have passed. */
    double progress() {
        return Math.min(1, (double) reached.get() / (double) size);
    }

    void reach(long position) {
        if (position > reached.get()) {
            reached.set(position);
        }
    }

    /** Reads some bytes from a position, as {@link InputStream#read(byte[], int, int)} does. */
    int read(long position, byte[] into, int at, int most) throws IOException {
        return channel.read(ByteBuffer.wrap(into, at, most), position);
    }

    InputStream stream() {
        return stream(0, size);
    }

    InputStream stream(long from, long to) {
        return new BlockStream() {
            private long position = from;

            @Override
            public int read(byte[] into, int at, int most) throws IOException {
                if (position >= to) {
                    return -1;
                }
                int count = SharedFile.this.read(position, into, at, (int) Math.min(most, to - position));
                position += Math.max(0, count);
                reach(position);
                return count;
            }
        };
    }

    void close() {
        BlockStream.closeQuietly(channel);
    }
}
