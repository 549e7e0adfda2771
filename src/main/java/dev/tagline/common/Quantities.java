package dev.tagline.common;

import java.math.BigDecimal;
import java.util.Locale;

/** Sizes and counts as users write them: 4M, 64KiB, 2000000. */
public final class Quantities {
    private static final String PREFIXES = "KMGT";

    private Quantities() {}

    /** Reads a size in bytes, with or without K, M, G or T (also KB, KiB; any case), all powers of 1024. */
    public static long parseBytes(String what, String text) {
        String number = text.strip().toUpperCase(Locale.ROOT);
        number = withoutSuffix(number, number.endsWith("IB") ? "IB" : "B");
        int power = number.isEmpty() ? 0 : PREFIXES.indexOf(number.charAt(number.length() - 1)) + 1;
        number = number.substring(0, number.length() - Integer.signum(power)).strip();
        try {
            if (number.indexOf('E') < 0) {
                long bytes = new BigDecimal(number)
                        .multiply(BigDecimal.valueOf(1L << (10 * power)))
                        .longValueExact();
                if (bytes > 0) {
                    return bytes;
                }
            }
        } catch (NumberFormatException | ArithmeticException notWholeBytes) {
            // Refused below, with the forms that work.
        }
        throw new BadInputException(what + " takes a size such as 4096, 64K or 4M, not " + Text.quoted(text));
    }

    /** Reads a whole number from {@code least} to {@code most}. */
    public static long parseWhole(String what, String text, long least, long most) {
        try {
            long value = Long.parseLong(text.strip().replace("_", ""));
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, with the range.
        }
        String range = most == Long.MAX_VALUE ? "of " + least + " or more" : "from " + least + " to " + most;
        throw new BadInputException(what + " takes a whole number " + range + ", not " + Text.quoted(text));
    }

    /** Reads a number, with or without a decimal point, from {@code least} to {@code most}. */
    public static double parseDecimal(String what, String text, double least, double most) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, with the range.
        }
        throw new BadInputException(
                what + " takes a number from " + plain(least) + " to " + plain(most) + ", not " + Text.quoted(text));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A size for people: "4 MiB" when that is exact, else with one decimal. */
    public static String bytes(long bytes) {
        int power = powerOf(bytes);
        return bytes % (1L << (10 * power)) == 0 ? (bytes >> (10 * power)) + " " + unit(power) : roundedBytes(bytes);
    }

    /** A size for a column of them: "4.0 MiB". */
    public static String roundedBytes(long bytes) {
        int power = powerOf(bytes);
        return Text.decimal((double) bytes / (1L << (10 * power)), power == 0 ? 0 : 1) + " " + unit(power);
    }

    private static int powerOf(long bytes) {
        return Math.min(PREFIXES.length(), (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes | 1)) / 10);
    }

    private static String unit(int power) {
        return power == 0 ? "B" : PREFIXES.charAt(power - 1) + "iB";
    }

    private static String withoutSuffix(String text, String suffix) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }
}
