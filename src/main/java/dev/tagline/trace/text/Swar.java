package dev.tagline.trace.text;

/**
 * Tests on eight bytes of text at once; the first byte is a word's lowest. A test sets the top bit of the bytes that
 * it finds. Only the first mark is exact, as a carry may spoil later ones.
 */
public final class Swar {
    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;

    private Swar() {}

    /** The index of the first marked byte; 8 if there is none. */
    static int first(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** Marks every LF and CR, even after a carry from a byte that is not ASCII, and a few control bytes near them. */
    static long possibleLineEnds(long word) {
        return within(word, '\n', (char) ('\r' + 1)) & TOPS;
    }

    /** Marks all that could end or quote a cell: everything below '-', the semicolon, and all that is not ASCII. */
    static long possibleCellEnds(long word) {
        return (word | (word - '-' * ONES) | ((word ^ (';' * ONES)) - ONES)) & TOPS;
    }

    /** Zero only if four words have no byte up to CR. */
    static long possibleControls(long a, long b, long c, long d) {
        long least = ('\r' + 1) * ONES;
        return ((a - least) | (b - least) | (c - least) | (d - least)) & TOPS;
    }

    static long equalTo(long word, char c) {
        long differences = word ^ (c * ONES);
        return (differences - ONES) & ~differences & TOPS;
    }

    static long notHexDigits(long word) {
        return (word | ~(within(word, '0', '9') | within(word | (0x20 * ONES), 'a', 'f'))) & TOPS;
    }

    static long lowerCase(long word) {
        return word | ((word & (0x40 * ONES)) >>> 1);
    }

    /** The value of the first 1 to 8 bytes, which are hex digits. */
    static long hexValue(long word, int digits) {
        long aligned = word << (Long.SIZE - Byte.SIZE * digits);
        long nibbles = (aligned & (0x0F * ONES)) + 9 * ((aligned >>> 6) & ONES);
        long pairs = ((nibbles * 0x1001) >>> 8) & 0x00FF00FF00FF00FFL;
        long quads = ((pairs * 0x1000001) >>> 16) & 0x0000FFFF0000FFFFL;
        return (quads * 0x1000000000001L) >>> 32;
    }

    /** Eight bytes of 0 or 1, from the eight bits of a byte, lowest first. */
    public static long spread(int bits) {
        return ((((bits * ONES) & 0x8040201008040201L) + 0x7F * ONES) >>> 7) & ONES;
    }

    private static long within(long word, char least, char most) {
        return (word + (0x80 - least) * ONES) & ~(word + (0x7F - most) * ONES);
    }
}
