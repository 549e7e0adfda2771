package dev.tagline.register;

import dev.tagline.common.Api;
import dev.tagline.register.host.Floorplan;
import dev.tagline.register.host.OffHeap;

/**
 * One unsigned field per way of each set, with the logic that works on all ways of a set at once.
 *
 * <p>The fields are stored as bit planes: plane <i>b</i> holds bit <i>b</i> of every way. A comparator or an adder for
 * each way is then a few word operations per plane, whatever the number of ways. See {@link Ways} for choices of ways.
 */
@Api
public final class Planes extends Storage {
    private final int width;
    private final int planeBytes;
    private final long allWays;

    Planes(int sets, int ways, int width, Floorplan floorplan) {
        super(floorplan.place(sets, width * OffHeap.wordBytes(ways)));
        this.width = width;
        planeBytes = OffHeap.wordBytes(ways);
        allWays = Bits.low(ways);
    }

    /** The largest value that a field can hold. */
    public long maximum() {
        return Bits.low(width);
    }

    /** The field of one way. */
    public long get(int set, int way) {
        long row = address(set);
        long value = 0;
        for (int bit = 0; bit < width; bit++) {
            value |= (plane(row, bit) >>> way & 1) << bit;
        }
        return value;
    }

    /** Stores as many of the value's low bits as a field has. */
    public void set(int set, int way, long value) {
        long row = address(set);
        long chosen = Ways.only(way) & allWays;
        long underWay = Long.rotateLeft(value, way);
        for (int bit = 0; bit < width; bit++) {
            setPlane(row, bit, Bits.select(chosen, Long.rotateRight(underWay, bit), plane(row, bit)));
        }
    }

    /** Gives each of the ways the same value. For a constant, this is quicker than {@link #set} even for one way. */
    public void setAll(int set, long ways, long value) {
        long row = address(set);
        long chosen = ways & allWays;
        for (int bit = 0; bit < width; bit++) {
            OffHeap.update(row + (long) bit * planeBytes, planeBytes, ~chosen, Bits.fanOut(value, bit) & chosen);
        }
    }

    /** Gives each of the ways the value that it has in another register of the same shape. */
    public void copy(int set, long ways, Planes from) {
        if (from.width != width || from.allWays != allWays) {
            throw new IllegalArgumentException("the two registers differ in shape");
        }
        long row = address(set);
        long source = from.address(set);
        for (int bit = 0; bit < width; bit++) {
            setPlane(row, bit, Bits.select(ways, plane(source, bit), plane(row, bit)));
        }
    }

    /** The ways that hold a value, which must fit a field. */
    public long waysWith(int set, long value) {
        long row = address(set);
        long ways = allWays;
        for (int bit = 0; bit < width; bit++) {
            ways &= plane(row, bit) ^ ~Bits.fanOut(value, bit);
        }
        return ways;
    }

    /** The ways that hold less than a value, which must fit a field. */
    public long waysBelow(int set, long value) {
        long row = address(set);
        long below = 0;
        for (int bit = 0; bit < width; bit++) {
            below = borrow(plane(row, bit), Bits.fanOut(value, bit), below);
        }
        return below & allWays;
    }

    /** The ways that hold more than a value, which must fit a field. */
    public long waysAbove(int set, long value) {
        long row = address(set);
        long above = 0;
        for (int bit = 0; bit < width; bit++) {
            above = borrow(Bits.fanOut(value, bit), plane(row, bit), above);
        }
        return above;
    }

    /** The ways that hold less than one way does. */
    public long waysBelowWay(int set, int way) {
        long row = address(set);
        long below = 0;
        for (int bit = 0; bit < width; bit++) {
            long plane = plane(row, bit);
            below = borrow(plane, Bits.fanOut(plane, way), below);
        }
        return below & allWays;
    }

    /** Those of the ways that hold the greatest value among them. */
    public long waysWithMaximum(int set, long among) {
        return extreme(address(set), among & allWays, 0);
    }

    /** Those of the ways that hold the least value among them. */
    public long waysWithMinimum(int set, long among) {
        return extreme(address(set), among & allWays, -1);
    }

    /** The sum of a set's fields. */
    public long sum(int set) {
        long row = address(set);
        long sum = 0;
        for (int bit = 0; bit < width; bit++) {
            sum += (long) Long.bitCount(plane(row, bit)) << bit;
        }
        return sum;
    }

    /** Adds 1 to each of the ways, wrapping round. */
    public void increment(int set, long ways) {
        count(address(set), ways & allWays, 0);
    }

    /** Takes 1 from each of the ways, wrapping round. */
    public void decrement(int set, long ways) {
        count(address(set), ways & allWays, -1);
    }

    /** Adds 1 to each of the ways that is not yet at the maximum. */
    public void incrementSaturating(int set, long ways) {
        increment(set, ways & ~waysWith(set, maximum()));
    }

    /** Takes 1 from each of the ways that is not yet at 0. */
    public void decrementSaturating(int set, long ways) {
        decrement(set, ways & ~waysWith(set, 0));
    }

    /** Adds an amount, which may be negative, to every way, wrapping round. */
    public void addToAll(int set, long amount) {
        long row = address(set);
        long carry = 0;
        for (int bit = 0; bit < width; bit++) {
            long plane = plane(row, bit);
            long differ = plane ^ (Bits.fanOut(amount, bit) & allWays);
            setPlane(row, bit, differ ^ carry);
            carry = Bits.select(differ, carry, plane);
        }
    }

    /** Halves every way, rounding down. */
    public void halveAll(int set) {
        long row = address(set);
        for (int bit = 0; bit < width; bit++) {
            setPlane(row, bit, bit + 1 < width ? plane(row, bit + 1) : 0);
        }
    }

    /** Gives every set the values of set 0: a reset value other than zero. */
    public void repeatFirstSet() {
        repeatFirstRow();
    }

    /** One stage of a ripple comparator: a bit that differs overrules the verdict of the bits below it. */
    private static long borrow(long minuend, long subtrahend, long borrowIn) {
        return Bits.select(minuend ^ subtrahend, subtrahend, borrowIn);
    }

    /** From the top plane down, keeps the ways with the wanted bit, unless none has it. */
    private long extreme(long row, long among, long invert) {
        long ways = among;
        for (int bit = width - 1; bit >= 0; bit--) {
            long narrowed = ways & (plane(row, bit) ^ invert);
            ways = narrowed == 0 ? ways : narrowed;
        }
        return ways;
    }

    /** A ripple counter per way: up, or down if the carry is taken from the inverted bit. */
    private void count(long row, long ways, long invert) {
        long carry = ways;
        for (int bit = 0; bit < width; bit++) {
            long plane = plane(row, bit);
            setPlane(row, bit, plane ^ carry);
            carry &= plane ^ invert;
        }
    }

    private long plane(long row, int bit) {
        return OffHeap.read(row + (long) bit * planeBytes, planeBytes);
    }

    private void setPlane(long row, int bit, long ways) {
        OffHeap.write(row + (long) bit * planeBytes, planeBytes, ways);
    }
}
