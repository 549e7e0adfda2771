package dev.tagline.trace.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by how it reads many bytes. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] into, int at, int most) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    static void closeQuietly(Closeable source) {
        try {
            source.close();
        } catch (IOException ignored) {
            // Nothing was being saved, so nothing is lost.
        }
    }
}
