package dev.tagline.trace.write;

import dev.tagline.trace.Batch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Spells records into a buffer, one line each. */
abstract class TextWriter implements TraceWriter {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int LONGEST_LINE = 1 << 8;
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_BYTES + LONGEST_LINE];
    private int used;

    TextWriter(OutputStream out) {
        this.out = out;
    }

    /** Puts one record, without its line end. */
    abstract void spell(Batch batch, int index);

    @Override
    public final void write(Batch batch) throws IOException {
        for (int i = 0; i < batch.size(); i++) {
            spell(batch, i);
            put('\n');
            if (used >= BUFFER_BYTES) {
                drain();
            }
        }
    }

    @Override
    public final void finish() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }

    final void put(char c) {
        buffer[used++] = (byte) c;
    }

    final void put(String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            buffer[used + i] = (byte) ascii.charAt(i);
        }
        used += ascii.length();
    }

    final void putHex(long value) {
        int digits = (Long.SIZE + 3 - Long.numberOfLeadingZeros(value | 1)) / 4;
        for (int i = 0; i < digits; i++) {
            buffer[used + i] = DIGITS[(int) (value >>> (4 * (digits - 1 - i))) & 0xF];
        }
        used += digits;
    }

    /** Puts a number that is not negative, with zeros in front up to {@code leastDigits}. */
    final void putDecimal(long value, int leastDigits) {
        int digits = 1;
        for (long rest = value / 10; rest > 0; rest /= 10) {
            digits++;
        }
        int start = used;
        used += Math.max(digits, leastDigits);
        long rest = value;
        for (int at = used - 1; at >= start; at--, rest /= 10) {
            buffer[at] = (byte) ('0' + rest % 10);
        }
    }
}
