package dev.tagline.trace.text;

import dev.tagline.trace.input.Window;
import java.util.Arrays;
import java.util.HexFormat;

/** Finds things in a window's text. Every search stops at a line end, and a window always ends with one. */
public final class Scan {
    /** What {@link #natural} gives for anything but a short run of digits. */
    static final long NOT_A_NUMBER = -1;

    static final long SEPARATORS = 1L << ' ' | 1L << '\t' | 1L << ',' | 1L << ';';

    private static final long LINE_ENDS = 1L << '\n' | 1L << '\r';
    private static final int MOST_DECIMAL_DIGITS = 18;

    /** For any two bytes, their value as hex digits, or -1. */
    private static final short[] PAIRS = hexPairs();

    private Scan() {}

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    static boolean isSeparator(int c) {
        return isAmong(c, SEPARATORS);
    }

    static boolean endsCell(int c) {
        return isAmong(c, SEPARATORS | LINE_ENDS);
    }

    /** Whether a character's bit is set, in a choice from the first 64. */
    static boolean isAmong(int c, long characters) {
        return c < Long.SIZE && ((characters >>> c) & 1) != 0;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The first LF or CR at or after a position. */
    public static int lineEnd(Window text, int from) {
        // A cheaper test first steps over most of a game record's tail.
        long controls =
                Swar.possibleControls(text.word(from), text.word(from + 8), text.word(from + 16), text.word(from + 24));
        int at = controls == 0 ? from + 4 * Long.BYTES : from;
        while (true) {
            long marks = Swar.possibleLineEnds(text.word(at));
            if (marks == 0) {
                at += Long.BYTES;
                continue;
            }
            at += Swar.first(marks);
            if (isLineEnd(text.byteAt(at))) {
                return at;
            }
            at++;
        }
    }

    /** The start of the line after the one that ends here. */
    public static int nextLine(Window text, int lineEnd) {
        return text.pairAt(lineEnd) == ('\n' << 8 | '\r') ? lineEnd + 2 : lineEnd + 1;
    }

    static int afterSpaces(Window text, int from) {
        int at = from;
        while (text.byteAt(at) == ' ') {
            at++;
        }
        return at;
    }

    /** Steps over "0x", if it is there. */
    static int afterHexPrefix(Window text, int at) {
        return (text.pairAt(at) | 0x2000) == ('x' << 8 | '0') ? at + 2 : at;
    }

    /** The end of a run of hex digits, but no more than 16 digits on. */
    static int hexEnd(Window text, int from) {
        long marks = Swar.notHexDigits(text.word(from));
        if (marks != 0) {
            return from + Swar.first(marks);
        }
        int middle = from + Long.BYTES;
        return text.byteAt(middle) < '0' ? middle : middle + Swar.first(Swar.notHexDigits(text.word(middle)));
    }

    /** The value of eight hex digits, the commonest length of an address; negative if they are not all digits. */
    static long eightHexDigits(Window text, long at) {
        return twoHexDigits(text, at) << 24
                | twoHexDigits(text, at + 2) << 16
                | twoHexDigits(text, at + 4) << 8
                | twoHexDigits(text, at + 6);
    }

    /** The value of two hex digits, or -1. */
    static long twoHexDigits(Window text, long at) {
        return PAIRS[text.pairAt(at)];
    }

    private static short[] hexPairs() {
        short[] pairs = new short[1 << Short.SIZE];
        Arrays.fill(pairs, (short) -1);
        char[] digits = "0123456789abcdefABCDEF".toCharArray();
        for (char first : digits) {
            for (char second : digits) {
                pairs[second << 8 | first] =
                        (short) (HexFormat.fromHexDigit(first) << 4 | HexFormat.fromHexDigit(second));
            }
        }
        return pairs;
    }

    /** The value of 1 to 16 hex digits. */
    static long hex(Window text, int from, int to) {
        int low = to - Long.BYTES;
        if (low <= from) {
            return Swar.hexValue(text.word(from), to - from);
        }
        return Swar.hexValue(text.word(from), low - from) << 32 | Swar.hexValue(text.word(low), Long.BYTES);
    }

    /** The end of a run of letters, digits and other bytes that cannot end a cell. */
    static int plainEnd(Window text, int from) {
        int at = from;
        long marks = Swar.possibleCellEnds(text.word(at));
        while (marks == 0) {
            at += Long.BYTES;
            marks = Swar.possibleCellEnds(text.word(at));
        }
        return at + Swar.first(marks);
    }

    /** The value of 1 to 18 decimal digits. */
    static long natural(Window text, int from, int to) {
        if (to == from || to - from > MOST_DECIMAL_DIGITS) {
            return NOT_A_NUMBER;
        }
        long value = 0;
        for (int at = from; at < to; at++) {
            int digit = text.byteAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_A_NUMBER;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** The double nearest to a short number such as 12.250; NaN for any other text. */
    static double shortDecimal(Window text, int from, int to) {
        long digits = 0;
        long scale = 0;
        for (int at = from; at < to; at++) {
            int c = text.byteAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
                scale *= 10;
            } else if (c == '.' && scale == 0 && at > from) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        // Both numbers are exact as doubles, so the division rounds once and correctly.
        boolean exact = to > from && to - from <= MOST_DECIMAL_DIGITS && digits < 1L << 53;
        return exact ? (double) digits / (double) Math.max(scale, 1) : Double.NaN;
    }
}
