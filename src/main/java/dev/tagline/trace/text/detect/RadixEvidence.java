package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.layout.RecordLayout;
import java.util.HashSet;
import java.util.Set;

/**
 * Weighs whether addresses that have no letter can be hex. Each fresh digit other than 0 could have been a letter, and
 * so counts against it. A digit is fresh unless an earlier address has it after the same leading digits, so round
 * addresses and repeats count for little.
 */
final class RadixEvidence {
    private static final long DIGIT_TOPS = 0x8888888888888888L;
    private static final long DIGIT_ONES = DIGIT_TOPS >>> 3;
    private static final int HUNDREDS = 100;
    private static final int DOZENS = 32;
    private static final int LONG_DIGITS = 7;
    private static final int TYPED_DIGITS = 8;
    /** By chance, so many digits have no letter about once in 200,000 times. */
    private static final int TELLING_DIGITS = 24;
    /** Of two values in sixteen, fewer tell as much. */
    private static final int TELLING_BITS = 10;

    /** Each run of leading digits that ends in a fresh one, in its place in the address. */
    private final Set<Long> fresh = new HashSet<>();

    private final long[] recent = new long[1 << Byte.SIZE];
    private long union;
    private long count;
    private boolean sawLetter;

    /** The radix that a column's numbers point to. */
    static int radixOf(ColumnProfile column) {
        boolean bits = column.onlyBits == column.numbers;
        if (2 * column.tooLong > column.numbers
                || (bits && column.onlyHex == column.numbers && column.distinct() > 4)) {
            return bits ? RecordLayout.BINARY : RecordLayout.DECIMAL;
        }
        RadixEvidence evidence = new RadixEvidence();
        for (int i = 0; i < column.numbers && !column.isHexSpelled() && evidence.radix() == RecordLayout.HEX; i++) {
            evidence.add(column.hexValue(i));
        }
        return evidence.radix() == RecordLayout.HEX || bits ? evidence.radix() : RecordLayout.DECIMAL;
    }

    /** Takes in an address that was read as hex. */
    void add(long address) {
        // A digit is a letter if it has its top bit and either of the next two.
        sawLetter |= (address & (address << 1 | address << 2) & DIGIT_TOPS) != 0;
        union |= address;
        count++;
        int slot = (int) ((address * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - Byte.SIZE));
        if (recent[slot] != address) {
            recent[slot] = address;
            for (int shift = 0; shift < Long.SIZE; shift += 4) {
                if ((address >>> shift & 0xF) != 0) {
                    fresh.add(address >>> shift << shift);
                }
            }
        }
    }

    boolean isSettledAsHex() {
        return sawLetter;
    }

    long count() {
        return count;
    }

    /** The radix that the addresses so far point to. */
    int radix() {
        int digits = (Long.SIZE - Long.numberOfLeadingZeros(union) + 3) / 4;
        int told = fresh.size();
        if (sawLetter) {
            return RecordLayout.HEX;
        }
        if ((union & ~DIGIT_ONES) == 0) {
            return told >= TELLING_BITS && (digits >= LONG_DIGITS || count >= HUNDREDS)
                    ? RecordLayout.BINARY
                    : RecordLayout.HEX;
        }
        boolean many = count >= HUNDREDS && told >= (digits >= LONG_DIGITS ? TELLING_DIGITS : 2 * TELLING_DIGITS);
        // Fewer may be typed by hand, unless they are neither round nor of a length that people type.
        boolean untyped = told >= Math.max(2 * count, 2 * TELLING_DIGITS / 3)
                && (digits > TYPED_DIGITS || (count >= DOZENS && digits >= LONG_DIGITS));
        return many || untyped ? RecordLayout.DECIMAL : RecordLayout.HEX;
    }
}
