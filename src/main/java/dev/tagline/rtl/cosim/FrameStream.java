package dev.tagline.rtl.cosim;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Writes frames as {@code harness.cpp} reads them. It stops at the first failure, as when the harness has ended. */
public final class FrameStream implements Recorder.Sink {
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final OutputStream out;
    private @Nullable IOException failure;

    public FrameStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void accept(long[] frame) {
        for (long chunk : frame) {
            if (!pending.putLong(chunk).hasRemaining()) {
                flush();
            }
        }
    }

    @Override
    public boolean isStopped() {
        return failure != null;
    }

    /** Closes the stream, and throws the first failure if there was one. */
    public void finish() throws IOException {
        try (out) {
            flush();
            if (failure != null) {
                throw failure;
            }
        }
    }

    private void flush() {
        try {
            if (failure == null) {
                out.write(pending.array(), 0, pending.position());
            }
        } catch (IOException first) {
            failure = first;
        }
        pending.clear();
    }
}
