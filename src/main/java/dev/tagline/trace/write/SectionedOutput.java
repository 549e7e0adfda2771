package dev.tagline.trace.write;

import dev.tagline.trace.input.Compression;
import java.io.IOException;
import java.io.OutputStream;

/** Compresses in sections that do not depend on each other, so that several threads can decompress the file. */
abstract class SectionedOutput extends OutputStream {
    static final int SECTION_BYTES = Compression.SECTION_BYTES;

    private final byte[] section = new byte[SECTION_BYTES];
    private int used;
    private boolean closed;

    abstract void writeSection(byte[] bytes, int count) throws IOException;

    /** Writes the last section, which is empty if the whole file is, and closes the stream below. */
    abstract void finish(byte[] bytes, int count) throws IOException;

    @Override
    public final void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public final void write(byte[] bytes, int from, int count) throws IOException {
        int done = 0;
        while (done < count) {
            if (used == SECTION_BYTES) {
                used = 0;
                writeSection(section, SECTION_BYTES);
            }
            int taken = Math.min(count - done, SECTION_BYTES - used);
            System.arraycopy(bytes, from + done, section, used, taken);
            used += taken;
            done += taken;
        }
    }

    @Override
    public final void close() throws IOException {
        if (!closed) {
            closed = true;
            finish(section, used);
        }
    }
}
