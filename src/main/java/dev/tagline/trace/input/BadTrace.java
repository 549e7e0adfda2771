package dev.tagline.trace.input;

/** What is wrong with a trace, before the reader adds the file's name. It has no stack, as --skip-bad may see millions. */
public final class BadTrace extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadTrace(String cause) {
        super(cause, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
