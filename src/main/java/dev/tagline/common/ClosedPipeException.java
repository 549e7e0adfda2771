package dev.tagline.common;

import java.io.IOException;
import java.util.Locale;

/** The reader of an output has gone, as {@code head} does. That is no fault, and the run ends without a word. */
public final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClosedPipeException(IOException cause) {
        super(cause);
    }

    /** Java gives the system's words, and not its error number. */
    public static boolean explains(IOException failure) {
        return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("broken pipe");
    }
}
