package dev.tagline.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * A command's three streams.
 *
 * @param interactive whether a person is watching standard error, so that a progress bar is welcome
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
    /** Tells the user something that is not a result. */
    public void note(String message) {
        err.println("tagline: " + message);
    }

    /** Standard output for a long stream of bytes: unlike {@link #out()}, it fails as soon as the reader has gone. */
    public OutputStream bulkOut() {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                out.write(bytes, from, count);
                if (Terminal.this.out.checkError()) {
                    throw new IOException("standard output was closed or is full");
                }
            }
        };
    }
}
