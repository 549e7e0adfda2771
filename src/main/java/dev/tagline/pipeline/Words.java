package dev.tagline.pipeline;

import dev.tagline.cache.Geometry;
import dev.tagline.register.Bits;

/**
 * How a line is cut into the words that requests read and write: 8 bytes each, or the whole of a shorter line.
 *
 * @param perLine 0 when no data is carried
 */
public record Words(int perLine, int bytes) {
    public static Words of(Geometry geometry, boolean carried) {
        int bytes = Math.min(Long.BYTES, geometry.lineBytes());
        return new Words(carried ? geometry.lineBytes() / bytes : 0, bytes);
    }

    /** A number that looks random and differs for every input: the last step of SplitMix64. */
    public static long scrambled(long number) {
        long bits = (number ^ number >>> 30) * 0xBF58_476D_1CE4_E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D0_49BB_1331_11EBL;
        return bits ^ bits >>> 31;
    }

    public boolean areCarried() {
        return perLine > 0;
    }

    public int bits() {
        return areCarried() ? bytes * Byte.SIZE : 0;
    }

    /** Which word of its line an address names. */
    public int index(long address) {
        return areCarried() ? (int) (address >>> 3) & (perLine - 1) : 0;
    }

    /** A word made from a number. */
    public long madeFrom(long number) {
        return scrambled(number) & Bits.low(bits());
    }
}
