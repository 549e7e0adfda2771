package dev.tagline.trace.text.detect;

import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.layout.RecordLayout;
import java.util.Arrays;

/** What one column of the sampled records looks like. */
final class ColumnProfile {
    /** The most digits of a 64-bit number in binary, with its "0b". */
    static final int MOST_DIGITS = 66;

    static final int HEX_DIGITS = 16;

    private static final long SMALL = 0x400;
    private static final long WIDE = 0x10000;
    private static final int FEW_VALUES = 64;
    private static final int LONGEST_CODE_STEP = 60;

    final int column;
    /** The records that have something here, and those of them that have a number. */
    int present;

    int numbers;
    /** The numbers with "0x", those with that or a letter, and those with only 0 and 1 after any "0b". */
    int prefixed;

    int onlyHex;
    int onlyBits;
    /** The cells such as 12.5, which are not counted as numbers. */
    int fractions;
    /** The numbers that would be over 64 bits in hex. */
    int tooLong;
    /** The numbers of four digits or more that start with a 0. */
    int padded;

    /** Each number as if it were hex, and as if it were decimal where it can be. */
    private long[] asHex = new long[SampleLines.FEW];

    private long[] asDecimal = new long[SampleLines.FEW];
    private long[] sorted = new long[0];

    ColumnProfile(int column) {
        this.column = column;
    }

    void add(Cells cells) {
        present += cells.has(column) ? 1 : 0;
        if (!Numbers.isHex(cells, column) || cells.length(column) > MOST_DIGITS) {
            fractions += Numbers.isFraction(cells, column) ? 1 : 0;
            return;
        }
        int length = cells.length(column);
        int from = cells.hasHexPrefix(column) ? 2 : 0;
        int bitsFrom = length > 2 && cells.byteAt(column, 0) == '0' && cells.byteAt(column, 1) == 'b' ? 2 : 0;
        long hex = 0;
        long decimal = 0;
        int significant = 0;
        int greatest = 0;
        for (int at = from; at < length; at++) {
            int digit = Character.digit(cells.byteAt(column, at), RecordLayout.HEX);
            hex = hex << 4 | digit;
            decimal = RecordLayout.DECIMAL * decimal + digit;
            significant += significant > 0 || digit > 0 ? 1 : 0;
            greatest = at < bitsFrom ? 0 : Math.max(greatest, digit);
        }
        boolean mustBeHex = from > 0 || bitsFrom > 0 || greatest >= RecordLayout.DECIMAL;
        if (significant > HEX_DIGITS && (from > 0 || greatest >= RecordLayout.DECIMAL)) {
            return;
        }
        prefixed += from > 0 ? 1 : 0;
        onlyHex += mustBeHex ? 1 : 0;
        onlyBits += from == 0 && greatest <= 1 ? 1 : 0;
        tooLong += significant > HEX_DIGITS ? 1 : 0;
        padded += length - from >= 4 && cells.byteAt(column, from) == '0' ? 1 : 0;
        if (numbers == asHex.length) {
            asHex = Arrays.copyOf(asHex, SampleLines.MANY);
            asDecimal = Arrays.copyOf(asDecimal, SampleLines.MANY);
        }
        asHex[numbers] = hex;
        asDecimal[numbers++] = mustBeHex ? hex : decimal;
    }

    /** Whether it can only be hex. */
    boolean isHexSpelled() {
        return onlyHex > 0;
    }

    long hexValue(int index) {
        return asHex[index];
    }

    /** A number in the radix that the column seems to have. */
    long value(int index) {
        return isHexSpelled() ? asHex[index] : asDecimal[index];
    }

    /** Whether it has both 0 and 1, and nothing else. */
    boolean isFlag() {
        return isBelow(2) && distinct() == 2;
    }

    boolean isSmall() {
        return isBelow(SMALL);
    }

    boolean isWide() {
        return !isBelow(WIDE);
    }

    boolean isBelow(long bound) {
        return countBetween(0, bound) == numbers;
    }

    private int countBetween(long least, long bound) {
        int count = 0;
        for (int i = 0; i < numbers; i++) {
            count += value(i) >= least && value(i) < bound ? 1 : 0;
        }
        return count;
    }

    int multiplesOf(int powerOfTwo) {
        int count = 0;
        for (int i = 0; i < numbers; i++) {
            count += (value(i) & (powerOfTwo - 1)) == 0 ? 1 : 0;
        }
        return count;
    }

    /** Whether every number is a power of two that a processor or a bus could ask for at once. */
    boolean isLikeSizes() {
        boolean all = numbers > 0 && isBelow(SMALL);
        for (int i = 0; i < numbers; i++) {
            all &= Long.bitCount(value(i)) == 1;
        }
        return all;
    }

    int distinct() {
        if (sorted.length != numbers) {
            sorted = Arrays.copyOf(asHex, numbers);
            Arrays.sort(sorted);
        }
        int count = 0;
        for (int i = 0; i < numbers; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    /** Whether it rises and never falls, as a time or a count does. */
    boolean onlyGrows() {
        for (int i = 1; i < numbers; i++) {
            if (Long.compareUnsigned(value(i), value(i - 1)) < 0) {
                return false;
            }
        }
        return distinct() > 2;
    }

    boolean hardlyChangesBeside(ColumnProfile other) {
        return distinct() <= FEW_VALUES && 4 * distinct() <= other.distinct();
    }

    /** Whether it stays where linkers put the code of a program that is not relocated. */
    boolean isInCodeSegment() {
        return countBetween(0x400000, 0x500000) + countBetween(0x8048000, 0x8100000) == numbers;
    }

    /** Whether it is in that segment, or moves on by a few uneven steps at a time, as a PC does. */
    boolean isLikeCode() {
        int unevenSteps = 0;
        long lastStep = 0;
        for (int i = 1; i < numbers; i++) {
            long step = value(i) - value(i - 1);
            unevenSteps += step > 0 && step <= LONGEST_CODE_STEP && step != lastStep ? 1 : 0;
            lastStep = step;
        }
        return 2 * unevenSteps > numbers || isInCodeSegment();
    }

    /** Whether nearly all are multiples of a word's bytes, in either radix that they could have. */
    boolean isAligned() {
        int inHex = 0;
        for (int i = 0; i < numbers; i++) {
            inHex += asHex[i] % Integer.BYTES == 0 ? 1 : 0;
        }
        return 10 * Math.max(inHex, multiplesOf(Integer.BYTES)) >= 9 * numbers;
    }

    /** Whether it looks more like an address than another column does. */
    boolean outscores(ColumnProfile other) {
        return score(other) > other.score(this);
    }

    /** Addresses are spelled in hex, aligned, large and varied. PCs, times, counts and data each fall short in some. */
    private int score(ColumnProfile other) {
        boolean aligned = isAligned();
        boolean random = !aligned && distinct() == numbers && numbers > FEW_VALUES;
        int magnitude = isWide() ? 2 : !isSmall() ? 1 : aligned && distinct() > FEW_VALUES / 4 ? 0 : -2;
        int sameness = !hardlyChangesBeside(other) ? 0 : distinct() <= 4 ? 4 : 2;
        int growth = !onlyGrows() ? 0 : aligned && isHexSpelled() ? 1 : 2;
        // A few hex addresses may have no letter by chance.
        boolean mayBeHex = isHexSpelled() || (isWide() && distinct() <= FEW_VALUES / 4 && !onlyGrows());
        return (mayBeHex ? 2 : 0)
                + (aligned ? 2 : 0)
                + magnitude
                - sameness
                - Math.max(growth, random ? 2 : 0)
                - (isLikeCode() ? 1 : 0);
    }
}
