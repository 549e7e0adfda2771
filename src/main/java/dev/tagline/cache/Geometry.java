package dev.tagline.cache;

import dev.tagline.common.Api;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.register.Bits;

/**
 * The shape of a cache, and how it cuts an unsigned 64-bit address into a set and a tag.
 *
 * @param sets any number of sets
 * @param ways 1 to 64 for any policy; more only for {@code lru}, {@code fifo}, {@code rand} and {@code opt} in a replay
 * @param lineBytes a power of two
 * @param addressBits the width of an address, which sets the width of a tag
 */
@Api
public record Geometry(int sets, int ways, int lineBytes, int addressBits) {
    private static final int MOST_LINES = 1 << 26;
    private static final int USUAL_ADDRESS_BITS = 48;

    /** Refuses a shape that cannot be built. */
    public Geometry {
        checkSet(lineBytes, ways);
        if (sets < 1 || (long) sets * ways > MOST_LINES) {
            throw new BadInputException("a cache has 1 to 2^26 lines, not " + sets + " sets of " + ways);
        }
        if (addressBits < 1 || addressBits > Long.SIZE) {
            throw new BadInputException("an address has 1 to 64 bits, not " + addressBits);
        }
    }

    /** A cache of so many bytes, with 48-bit addresses. */
    public static Geometry of(long sizeBytes, long lineBytes, long ways) {
        checkSet(lineBytes, ways);
        if (sizeBytes < 1 || sizeBytes % (lineBytes * ways) != 0) {
            throw new BadInputException("the size, " + Text.count(sizeBytes, "byte")
                    + ", must be a multiple of --line x --ways, " + Text.count(lineBytes * ways, "byte"));
        }
        if (sizeBytes / lineBytes > MOST_LINES) {
            throw new BadInputException(
                    "the size, " + Quantities.bytes(sizeBytes) + ", is over the limit of 2^26 lines: "
                            + Quantities.bytes(MOST_LINES * lineBytes) + " with this line size");
        }
        return new Geometry((int) (sizeBytes / lineBytes / ways), (int) ways, (int) lineBytes, USUAL_ADDRESS_BITS);
    }

    /** The same cache for addresses of another width. */
    public Geometry withAddressBits(int bits) {
        return new Geometry(sets, ways, lineBytes, bits);
    }

    /** The capacity. */
    public long sizeBytes() {
        return (long) sets * ways * lineBytes;
    }

    /** The width of the tag of the highest address, and at least 1. */
    public int tagBits() {
        return Math.max(1, Bits.toHold(tag(Bits.low(addressBits))));
    }

    /** The choice of every way, in a set of up to 64. */
    public long allWays() {
        return Bits.low(ways);
    }

    /** The number of the line that holds an address. */
    public long line(long address) {
        return address >>> Integer.numberOfTrailingZeros(lineBytes);
    }

    /** The set of an address: its line, modulo the number of sets. */
    public int set(long address) {
        return (int) (hasPowerOfTwoSets() ? line(address) & (sets - 1) : line(address) - tag(address) * sets);
    }

    /** The tag of an address: its line, divided by the number of sets. */
    public long tag(long address) {
        return hasPowerOfTwoSets()
                ? line(address) >>> Integer.numberOfTrailingZeros(sets)
                : Long.divideUnsigned(line(address), sets);
    }

    /** The first address of the line with this set and tag. */
    public long address(int set, long tag) {
        return (tag * sets + set) * lineBytes;
    }

    /** Whether the set is simply a field of the address. */
    public boolean hasPowerOfTwoSets() {
        return (sets & (sets - 1)) == 0;
    }

    /** For people: "4 MiB, 32 ways, 64-byte lines, 2,048 sets". */
    @Override
    public String toString() {
        return Quantities.bytes(sizeBytes()) + ", " + Text.count(ways, "way") + ", " + lineBytes + "-byte lines, "
                + Text.count(sets, "set");
    }

    private static void checkSet(long lineBytes, long ways) {
        if (ways < 1 || ways > MOST_LINES) {
            throw new BadInputException("a set has 1 to 2^26 ways, not " + ways);
        }
        if (Long.bitCount(lineBytes) != 1 || lineBytes < 1 || lineBytes > 1 << 30) {
            throw new BadInputException("the line size must be a power of two, at most 1 GiB, not " + lineBytes);
        }
    }
}
