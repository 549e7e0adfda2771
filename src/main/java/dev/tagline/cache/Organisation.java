package dev.tagline.cache;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;

/**
 * How a cache departs from the textbook: sectored lines, no fetch of what a write covers, a hashed index.
 *
 * @param sectorBytes the unit of valid bits, dirty bits and transfers; {@link #WHOLE_LINE} if that is the line
 * @param partialFetch whether a write leaves out the fetch of a sector that it covers wholly
 * @param xorIndex whether the set is the XOR of all the line number's groups of log2(sets) bits
 */
public record Organisation(int sectorBytes, boolean partialFetch, boolean xorIndex) {
    public static final int WHOLE_LINE = 0;
    public static final int MOST_SECTORS = Long.SIZE;
    public static final Organisation PLAIN = new Organisation(WHOLE_LINE, false, false);

    /** Refuses a geometry that cannot be organised so. */
    public void check(Geometry geometry) {
        int sector = sectorBytes(geometry);
        if (Integer.bitCount(sector) != 1 || sector < 1) {
            throw new BadInputException("--sector must be a power of two, not " + sector);
        }
        if (sector > geometry.lineBytes()) {
            throw new BadInputException(
                    "--sector " + sector + " is larger than the line, " + Text.count(geometry.lineBytes(), "byte"));
        }
        if (sectors(geometry) > MOST_SECTORS) {
            throw new BadInputException("--sector " + sector + " cuts a line into "
                    + Text.count(sectors(geometry), "sector") + ", and the limit is " + MOST_SECTORS);
        }
        if (xorIndex && !geometry.hasPowerOfTwoSets()) {
            throw new BadInputException(
                    "--index xor needs a power of two of sets, and this cache has " + Text.count(geometry.sets()));
        }
    }

    public int sectorBytes(Geometry geometry) {
        return sectorBytes == WHOLE_LINE ? geometry.lineBytes() : sectorBytes;
    }

    /** The sectors in a line. */
    public int sectors(Geometry geometry) {
        return geometry.lineBytes() / sectorBytes(geometry);
    }

    /** Whether it matters which bytes of its line an access covers. */
    public boolean needsSizes(Geometry geometry) {
        return partialFetch || sectors(geometry) > 1;
    }

    /** The set of an address. The tag is the geometry's with either index. */
    public int set(Geometry geometry, long address) {
        return xorIndex ? folded(geometry.line(address), geometry) : geometry.set(address);
    }

    /** The first address of the line with this set and tag. */
    public long address(Geometry geometry, int set, long tag) {
        return geometry.address(xorIndex ? set ^ folded(tag, geometry) : set, tag);
    }

    /** For people, to follow a description of the cache; empty for a plain one. */
    public String describe(Geometry geometry) {
        return (sectors(geometry) > 1 ? "; " + sectorBytes + "-byte sectors" : "")
                + (partialFetch ? "; partial write fetch" : "")
                + (xorIndex ? "; xor index" : "");
    }

    /** The XOR of a number's groups of log2(sets) bits. Each step doubles the groups that the lowest one has taken in. */
    private static int folded(long number, Geometry geometry) {
        int group = Integer.numberOfTrailingZeros(geometry.sets());
        long sum = number;
        for (int step = 0; step < 6; step++) {
            sum ^= group << step < geometry.addressBits() ? sum >>> (group << step) : 0;
        }
        return (int) sum & (geometry.sets() - 1);
    }
}
