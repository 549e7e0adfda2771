package dev.tagline.trace;

/** What is wrong with a trace, before the reader adds the file's name. It has no stack, as --skip-bad may see millions. */
final class BadTrace extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadTrace(String cause) {
        super(cause, null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
