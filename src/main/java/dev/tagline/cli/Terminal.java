package dev.tagline.cli;

import java.io.InputStream;
import java.io.PrintStream;

/**
 * A command's three streams.
 *
 * @param interactive whether a person is watching standard error, so that a progress bar is welcome
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
    /** Tells the user something that is not a result. */
    void note(String message) {
        err.println("tagline: " + message);
    }
}
