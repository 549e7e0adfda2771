package dev.tagline.cli.terminal;

import java.io.InputStream;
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
}
