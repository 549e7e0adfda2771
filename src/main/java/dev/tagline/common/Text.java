package dev.tagline.common;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Wording for people, the same in every locale. */
public final class Text {
    private static final int EXCERPT_LENGTH = 60;

    private Text() {}

    /** A user's text with its control characters escaped, so that it cannot steer a terminal. */
    public static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                safe.append(String.format(Locale.ROOT, c < 0x100 ? "\\x%02x" : "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** The start of a user's text, escaped and in quotes. */
    public static String quoted(String text) {
        return "'" + escaped(text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text) + "'";
    }

    /** A count with its thousands marked: 65,536. */
    public static String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A count and its noun: "1 way", "32 ways", "5 accesses". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** A number with a fixed count of decimals. */
    public static String decimal(double value, int decimals) {
        // String.format would load its regular expressions and locale data, which shows in a short run.
        return Double.isFinite(value)
                ? (value < 0 ? "-" : "")
                        + BigDecimal.valueOf(Math.abs(value))
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .toPlainString()
                : Double.toString(value);
    }

    /** A fraction as a percentage: 52.60%. */
    public static String percent(double fraction) {
        return decimal(100 * fraction, 2) + "%";
    }

    /** Why a file operation failed, without the exception's class or a second copy of the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : escaped(reason);
    }
}
