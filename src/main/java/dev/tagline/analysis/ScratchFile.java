package dev.tagline.analysis;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * An array on disk. Its file loses its name as soon as it is open, so it is gone however the process ends. It is read
 * and written through a small buffer, as a mapping would count as resident memory.
 */
final class ScratchFile implements AutoCloseable {
    /** The most elements that one call moves. */
    static final int CHUNK = 1 << 14;

    private final Path folder;
    private final FileChannel channel;
    private final ByteBuffer buffer =
            ByteBuffer.allocateDirect(CHUNK * Long.BYTES).order(ByteOrder.nativeOrder());

    ScratchFile(Path folder) {
        this.folder = folder;
        String name = "tagline-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        try {
            // On Unix, DELETE_ON_CLOSE unlinks the file at once.
            channel = FileChannel.open(folder.resolve(name), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw refusal(folder, failure);
        }
    }

    synchronized void write(long index, long[] values, int from, int count) {
        buffer.clear().asLongBuffer().put(values, from, count);
        flush(index, count, Long.BYTES);
    }

    synchronized void write(long index, int[] values, int from, int count) {
        buffer.clear().asIntBuffer().put(values, from, count);
        flush(index, count, Integer.BYTES);
    }

    synchronized void write(long index, byte[] values, int from, int count) {
        buffer.clear().put(0, values, from, count);
        flush(index, count, Byte.BYTES);
    }

    synchronized void read(long index, long[] values, int count) {
        load(index, count, Long.BYTES).asLongBuffer().get(values, 0, count);
    }

    synchronized void read(long index, int[] values, int count) {
        load(index, count, Integer.BYTES).asIntBuffer().get(values, 0, count);
    }

    synchronized void read(long index, byte[] values, int count) {
        load(index, count, Byte.BYTES).get(values, 0, count);
    }

    private void flush(long index, int count, int width) {
        buffer.limit(count * width);
        try {
            while (buffer.hasRemaining()) {
                channel.write(buffer, index * width + buffer.position());
            }
        } catch (IOException failure) {
            throw refusal(folder, failure);
        }
    }

    private ByteBuffer load(long index, int count, int width) {
        buffer.clear().limit(count * width);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, index * width + buffer.position()) < 0) {
                    throw new EOFException("the file was cut short");
                }
            }
        } catch (IOException failure) {
            throw refusal(folder, failure);
        }
        return buffer.flip();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw refusal(folder, failure);
        }
    }

    private static BadInputException refusal(Path folder, IOException failure) {
        return new BadInputException(
                "opt cannot keep its copy of the trace in " + Text.escaped(folder.toString()) + ": "
                        + Text.reason(failure)
                        + "; it needs up to 21 bytes per access, and TMPDIR names another folder",
                failure);
    }
}
