package dev.tagline.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A piece of a trace in native memory, where a file can be read with no copy in between. Numbers are little-endian. */
final class Window {
    /** Room for the line end that follows the content, and for a few words that start at or before it. */
    private static final int PADDING = 32;

    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private int size;

    /** Takes up to {@code wanted} bytes from a position, fewer where the span ends, and puts an LF after them. */
    void load(Span span, long position, int wanted) {
        size = (int) Math.max(0, Math.min(wanted, span.end() - position));
        if (bytes.capacity() < size + PADDING) {
            bytes = ByteBuffer.allocateDirect(Math.max(size + PADDING, 2 * bytes.capacity()))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        span.copy(position, bytes.clear().limit(size));
        bytes.clear().put(size, (byte) '\n');
    }

    int size() {
        return size;
    }

    int byteAt(int at) {
        return bytes.get(at) & 0xFF;
    }

    int intAt(int at) {
        return bytes.getInt(at);
    }

    long word(int at) {
        return bytes.getLong(at);
    }

    ByteBuffer slice(int from, int to) {
        return bytes.slice(from, to - from);
    }

    String text(int from, int to) {
        byte[] copy = new byte[to - from];
        bytes.get(from, copy);
        return new String(copy, StandardCharsets.UTF_8);
    }
}
