package dev.tagline.trace.input;

import java.nio.ByteBuffer;

/** The bytes that one parser may read: any part of a plain file, or some pieces of a stream. */
public interface Span {
    /** The position after the last byte that it has. */
    long end();

    /** Whether the trace itself ends, cleanly, at {@link #end()}. */
    boolean isLast();

    /** Throws the fault that cut the input short at {@link #end()}, if there was one. */
    void checkIntact();

    /** Fills a buffer with the bytes from a position on. */
    void copy(long position, ByteBuffer into);

    /** Makes sure of the bytes in a range, as far as the trace goes. One thread at a time, and never backwards. */
    void cover(long from, long to);
}
