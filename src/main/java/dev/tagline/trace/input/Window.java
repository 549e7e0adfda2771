package dev.tagline.trace.input;

import dev.tagline.register.host.OffHeap;
import dev.tagline.trace.text.Scan;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * A piece of a trace in native memory, where a file can be read with no copy in between. Numbers are little-endian.
 *
 * <p>For speed, only assertions check a read's bounds. What keeps reads inside is that an LF follows the content, every
 * search stops at one, and no read reaches further past it than the padding.
 */
public final class Window {
    /** Room for the LF, and for the four words that {@link Scan#lineEnd} may read from there. */
    private static final int PADDING = 4 * Long.BYTES;

    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private long address;
    private int size;

    /** Takes up to {@code wanted} bytes from a position, fewer where the span ends. */
    public void load(Span span, long position, int wanted) {
        size = (int) Math.max(0, Math.min(wanted, span.end() - position));
        if (bytes.capacity() < size + PADDING) {
            bytes = ByteBuffer.allocateDirect(Math.max(size + PADDING, 2 * bytes.capacity()));
            address = OffHeap.addressOf(bytes);
        }
        span.copy(position, bytes.clear().limit(size));
        bytes.clear().put(size, (byte) '\n');
    }

    public int size() {
        return size;
    }

    public int byteAt(long at) {
        assert holds(at, Byte.BYTES);
        return (int) OffHeap.read(address + at, Byte.BYTES);
    }

    public int pairAt(long at) {
        assert holds(at, Short.BYTES);
        return (int) OffHeap.read(address + at, Short.BYTES);
    }

    public int intAt(long at) {
        assert holds(at, Integer.BYTES);
        return (int) OffHeap.read(address + at, Integer.BYTES);
    }

    public long word(long at) {
        assert holds(at, Long.BYTES);
        return OffHeap.read(address + at, Long.BYTES);
    }

    public ByteBuffer slice(int from, int to) {
        return bytes.slice(from, to - from);
    }

    public String text(int from, int to) {
        byte[] copy = new byte[to - from];
        bytes.get(from, copy);
        return new String(copy, StandardCharsets.UTF_8);
    }

    private boolean holds(long at, int count) {
        return at >= 0 && at + count <= size + PADDING;
    }
}
