package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** UTF-16 or UTF-32 text with a byte-order mark, read as UTF-8. */
final class WideText extends BlockStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    WideText(InputStream in, byte[] head) {
        reader = new InputStreamReader(in, Magic.isUtf32(head) ? Charset.forName("UTF-32") : StandardCharsets.UTF_16);
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
        while (!encoded.hasRemaining()) {
            int count = reader.read(chars);
            if (count < 0) {
                return -1;
            }
            encoded = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
        }
        int count = Math.min(most, encoded.remaining());
        encoded.get(into, at, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
