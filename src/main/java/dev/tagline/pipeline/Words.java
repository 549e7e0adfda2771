package dev.tagline.pipeline;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.register.Bits;

/**
 * How a line is cut into words, of 8 bytes or the whole of a shorter line, and which bits of them a request or a sector
 * covers.
 *
 * @param perLine 0 when no data is carried
 * @param inRanges whether a request covers a range of bytes, as with sectors or partial fetches, and not one word
 */
public record Words(int perLine, int bytes, int sectorBytes, boolean inRanges) {
    static final int SPAN_BITS = Integer.SIZE;

    public static Words of(Geometry geometry, Organisation organisation, boolean carried) {
        int bytes = Math.min(Long.BYTES, geometry.lineBytes());
        return new Words(
                carried ? geometry.lineBytes() / bytes : 0,
                bytes,
                organisation.sectorBytes(geometry),
                organisation.needsSizes(geometry));
    }

    /** A number that looks random and differs for every input: the last step of SplitMix64. */
    public static long scrambled(long number) {
        long bits = (number ^ number >>> 30) * 0xBF58_476D_1CE4_E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D0_49BB_1331_11EBL;
        return bits ^ bits >>> 31;
    }

    /** A word with the bits of {@code chosen} where the mask is set, and of {@code kept} elsewhere. */
    public static long merged(long kept, long chosen, long mask) {
        return kept ^ ((kept ^ chosen) & mask);
    }

    public boolean areCarried() {
        return perLine > 0;
    }

    public int bits() {
        return areCarried() ? bytes * Byte.SIZE : 0;
    }

    /** The words on the data ports of a request and a response: one, or with ranges a whole line. */
    public int perRequest() {
        return inRanges ? perLine : Math.min(1, perLine);
    }

    /** Where a word of the line is on those ports. */
    public int onPort(int word) {
        return inRanges ? word : 0;
    }

    /** The first and the last byte of its line that a request covers, in one number. Only for lines that are carried. */
    public int span(long address, int length) {
        int first = (int) address & (perLine * bytes - 1);
        return inRanges ? (first + length) << Short.SIZE | first : first;
    }

    /** The first word that a span lies in. */
    public int first(int span) {
        return (char) span / bytes;
    }

    public int last(int span) {
        return inRanges ? (span >>> Short.SIZE) / bytes : first(span);
    }

    /** The bits of a word that a span covers. Without ranges, it covers the whole of its one word. */
    public long inSpan(int span, int word) {
        if (!inRanges) {
            return word == first(span) ? Bits.low(bits()) : 0;
        }
        return below((span >>> Short.SIZE) + 1, word) & ~below((char) span, word);
    }

    /** The bits of a word that lie in a choice of sectors. */
    public long inSectors(long sectors, int word) {
        if (!inRanges) {
            return Bits.low(bits());
        }
        int step = Math.min(bytes, sectorBytes);
        long mask = 0;
        for (int at = 0; at < bytes; at += step) {
            long isChosen = sectors >>> ((word * bytes + at) / sectorBytes) & 1;
            mask |= (-isChosen & Bits.low(step * Byte.SIZE)) << (at * Byte.SIZE);
        }
        return mask;
    }

    /** A word that looks random, made from a number. It costs less than {@link #scrambled}, as every line needs several. */
    public long madeFrom(long number) {
        long product = number * 0x9E37_79B9_7F4A_7C15L;
        return (product ^ product >>> Integer.SIZE) >>> (Long.SIZE - bytes * Byte.SIZE);
    }

    /** The bits of a word that come before a byte of the line. */
    private long below(int offset, int word) {
        return Bits.low(Byte.SIZE * Math.max(0, Math.min(bytes, offset - word * bytes)));
    }
}
