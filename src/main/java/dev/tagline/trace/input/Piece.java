package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;

/** A buffer of consecutive bytes of a stream. It is handed from thread to thread, and refilled once no one needs it. */
final class Piece {
    final byte[] bytes;
    /** The bytes that are yet to be read lie between these. */
    int from;

    int to;
    /** Where the byte at {@link #from} is in the trace. */
    long position;
    /** How many readers still need it. */
    int holders;

    Piece(byte[] bytes) {
        this.bytes = bytes;
        to = bytes.length;
    }

    int length() {
        return to - from;
    }

    /** Reads until the buffer is full; false if the stream ends first. After a failure it keeps what it has read. */
    boolean fill(InputStream in) throws IOException {
        from = 0;
        to = 0;
        while (to < bytes.length) {
            int count = in.read(bytes, to, bytes.length - to);
            if (count < 0) {
                return false;
            }
            to += count;
        }
        return true;
    }
}
