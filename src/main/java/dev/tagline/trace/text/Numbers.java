package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.text.layout.RecordLayout;

/** Reads the number in a cell, on the general path. {@code what} names the cell in a refusal. */
public final class Numbers {
    private Numbers() {}

    /** Whether a cell is all hex digits, after any "0x". It may be too long for 64 bits. */
    public static boolean isHex(Cells cells, int column) {
        return cells.has(column) && areDigits(cells, column, prefixLength(cells, column), RecordLayout.HEX);
    }

    /** Whether a cell is all digits of a radix, with no "0x". */
    public static boolean isDigits(Cells cells, int column, int radix) {
        return cells.has(column) && areDigits(cells, column, 0, radix);
    }

    /** Whether a cell is a number that can only be hex, for its "0x" or a letter. */
    public static boolean isOnlyHex(Cells cells, int column) {
        return isHex(cells, column) && !isDigits(cells, column, RecordLayout.DECIMAL);
    }

    /** Whether a cell is digits with one point or comma among them. */
    public static boolean isFraction(Cells cells, int column) {
        int marks = 0;
        for (int at = 0; cells.has(column) && at < cells.length(column); at++) {
            int c = cells.byteAt(column, at);
            marks += c == '.' || c == ',' ? 1 : Character.isDigit(c) ? 0 : 2;
        }
        return marks == 1;
    }

    /** An unsigned number of up to 64 bits: in hex after "0x", and otherwise in the radix. */
    public static long whole(Cells cells, int column, int radix, String what) {
        cells.require(column, what);
        return whole(cells, column, cells.length(column), radix, what);
    }

    /** As above, from the first bytes of a cell. */
    static long whole(Cells cells, int column, int length, int usualRadix, String what) {
        int from = prefixLength(cells, column);
        int radix = from > 0 ? RecordLayout.HEX : usualRadix;
        if (radix == RecordLayout.BINARY && length > 2 && cells.byteAt(column, 0) == '0') {
            from = Character.toLowerCase(cells.byteAt(column, 1)) == 'b' ? 2 : 0;
        }
        long value = 0;
        for (int i = from; i < length; i++) {
            int digit = digit(cells.byteAt(column, i));
            if (digit >= radix) {
                String kind =
                        radix == RecordLayout.HEX ? "hex" : radix == RecordLayout.BINARY ? "binary" : "whole decimal";
                throw bad(cells, column, what, "is not a " + kind + " number");
            }
            // Only a value with one of its top bits set can overflow, so the division is rare.
            if (value >>> (Long.SIZE - 4) != 0
                    && Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, radix)) > 0) {
                throw bad(cells, column, what, "is over 64 bits");
            }
            value = value * radix + digit;
        }
        return value;
    }

    /** A finite number such as 12.25, 12,25 or 1.2e3. */
    public static double decimal(Cells cells, int column, String what) {
        cells.require(column, what);
        int start = cells.start(column);
        double value = Scan.shortDecimal(cells.window(), start, start + cells.length(column));
        if (Double.isNaN(value)) {
            String text = cells.text(column);
            if (text.matches("[-+]?([0-9]++[.,]?[0-9]*+|[.,][0-9]++)([eE][-+]?[0-9]++)?")) {
                value = Double.parseDouble(text.replace(',', '.'));
            }
        }
        if (!Double.isFinite(value)) {
            throw bad(cells, column, what, "is not a number");
        }
        return value;
    }

    static BadTrace bad(Cells cells, int column, String what, String fault) {
        return new BadTrace("the " + what + " " + Text.quoted(cells.text(column)) + " " + fault);
    }

    private static int prefixLength(Cells cells, int column) {
        return cells.hasHexPrefix(column) && cells.length(column) > 2 ? 2 : 0;
    }

    private static boolean areDigits(Cells cells, int column, int from, int radix) {
        int at = from;
        while (at < cells.length(column) && digit(cells.byteAt(column, at)) < radix) {
            at++;
        }
        return at == cells.length(column);
    }

    /** A digit's value, or one that is too large for every radix. */
    private static int digit(int c) {
        int letter = (c | 0x20) - 'a';
        return c >= '0' && c <= '9' ? c - '0' : letter >= 0 ? RecordLayout.DECIMAL + letter : RecordLayout.HEX;
    }
}
