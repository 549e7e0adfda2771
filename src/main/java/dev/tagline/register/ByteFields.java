package dev.tagline.register;

import dev.tagline.register.host.Floorplan;
import dev.tagline.register.host.OffHeap;

/**
 * One unsigned field per way of each set, of up to 15 bits. Unlike {@link Planes}, each field has a byte or two of the
 * host's to itself, so one way is read or written at once, while a word still compares several.
 */
public final class ByteFields extends Storage {
    private final int ways;
    private final int words;
    private final int laneBytes;
    private final long mask;

    /** A 1 in each lane of a word. */
    private final long ones;

    ByteFields(int sets, int ways, int width, Floorplan floorplan) {
        super(floorplan.place(sets, wordsFor(ways, width) * Long.BYTES));
        this.ways = ways;
        words = wordsFor(ways, width);
        laneBytes = laneBytesFor(width);
        mask = Bits.low(width);
        ones = Long.divideUnsigned(-1, Bits.low(laneBytes * Byte.SIZE));
    }

    public static ByteFields declare(Registers registers, String name, int sets, int ways, int width) {
        if (width >= Short.SIZE) {
            throw new IllegalArgumentException(name + " is too wide for lanes: " + width + " bits");
        }
        return registers.byteFields(name, sets, ways, width);
    }

    public long get(int set, int way) {
        return OffHeap.read(address(set, way), laneBytes);
    }

    /** Stores as many of the value's low bits as a field has. */
    public void set(int set, int way, long value) {
        OffHeap.write(address(set, way), laneBytes, value & mask);
    }

    /** Takes 1 from each way that holds more than a value, which must fit a field. */
    public void decrementAbove(int set, long value) {
        long row = address(set);
        int spareBit = laneBytes * Byte.SIZE - 1;
        // Adding this to a lane carries into its spare top bit if the lane is above the value.
        long headroom = (Bits.low(spareBit) - value) * ones;
        for (int word = 0; word < words; word++) {
            long lanes = OffHeap.read(row + (long) word * Long.BYTES, Long.BYTES);
            OffHeap.write(row + (long) word * Long.BYTES, Long.BYTES, lanes - ((lanes + headroom) >>> spareBit & ones));
        }
    }

    /** Adds an amount, which may be negative, to every way, wrapping round. */
    public void addToAll(int set, long amount) {
        long row = address(set);
        long amounts = (amount & mask) * ones;
        for (int word = 0; word < words; word++) {
            long lanes = OffHeap.read(row + (long) word * Long.BYTES, Long.BYTES);
            OffHeap.write(row + (long) word * Long.BYTES, Long.BYTES, (lanes + amounts) & mask * ones);
        }
    }

    private long address(int set, int way) {
        if (way < 0 || way >= ways) {
            throw new IndexOutOfBoundsException("way " + way + " of " + ways);
        }
        return address(set) + (long) way * laneBytes;
    }

    private static int laneBytesFor(int width) {
        return width < Byte.SIZE ? 1 : 2;
    }

    private static int wordsFor(int ways, int width) {
        return (ways * laneBytesFor(width) + Long.BYTES - 1) / Long.BYTES;
    }
}
