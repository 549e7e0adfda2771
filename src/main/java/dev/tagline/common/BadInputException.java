package dev.tagline.common;

/** Bad usage or input. The message is written for the user and names the cause; the command exits with status 2. */
@Api
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses something, for the reason given. */
    public BadInputException(String message) {
        super(message);
    }

    /** Refuses something, for the reason given and because of {@code cause}. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
