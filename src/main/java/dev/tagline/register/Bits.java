package dev.tagline.register;

import dev.tagline.common.Api;

/** Arithmetic on widths and masks. */
@Api
public final class Bits {
    private Bits() {}

    /** A mask of the lowest {@code count} bits, for a count from 0 to 64. */
    public static long low(int count) {
        return count == Long.SIZE ? -1L : (1L << count) - 1;
    }

    /** The width of a register that counts from 0 to {@code most}, which is read as unsigned. */
    public static int toHold(long most) {
        return Long.SIZE - Long.numberOfLeadingZeros(most);
    }

    /** All ones if the word has that bit set, else all zeros: one wire fanned out to 64. */
    static long fanOut(long word, int bit) {
        return word << ~bit >> 63;
    }

    /** The bits of {@code chosen} where the mask is set, and of {@code otherwise} elsewhere. */
    static long select(long mask, long chosen, long otherwise) {
        return otherwise ^ ((otherwise ^ chosen) & mask);
    }
}
