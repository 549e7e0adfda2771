package dev.tagline.cli.terminal;

import dev.tagline.common.BadInputException;
import dev.tagline.common.ClosedPipeException;
import dev.tagline.common.Text;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Standard output, whose failures end the run. They are unchecked, as a {@code PrintStream} would swallow the others. */
public final class StandardOutput extends OutputStream {
    /** A short result is dropped and the run goes on, so that a failed check keeps its exit status. */
    private static final int MOST_DROPPED_BYTES = 1 << 20;

    private final OutputStream out;
    private @Nullable IOException closedPipe;
    private long dropped;

    private StandardOutput(OutputStream out) {
        this.out = out;
    }

    public static PrintStream over(OutputStream out) {
        return new PrintStream(
                new BufferedOutputStream(new StandardOutput(out), 1 << 16), false, StandardCharsets.UTF_8);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        if (closedPipe != null) {
            dropped += count;
            if (dropped > MOST_DROPPED_BYTES) {
                throw new ClosedPipeException(closedPipe);
            }
            return;
        }
        try {
            out.write(bytes, from, count);
        } catch (IOException failure) {
            if (!ClosedPipeException.explains(failure)) {
                throw new BadInputException("cannot write standard output: " + Text.reason(failure), failure);
            }
            closedPipe = failure;
        }
    }
}
