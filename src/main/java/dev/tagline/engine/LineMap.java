package dev.tagline.engine;

import java.util.Arrays;

/**
 * A map from 64-bit line numbers to numbers of 0 or more, with linear probing. A slot is three neighbouring ints, so a
 * look-up costs one miss in the host's cache, and a line 16 to 32 bytes.
 */
public final class LineMap {
    public static final int ABSENT = -1;

    private static final int INTS_PER_SLOT = 3;
    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int FIRST_SLOT_BITS = 10;

    /** Per slot: the value plus 1, so that 0 is an empty slot, then the two halves of the line. */
    private int[] slots = new int[INTS_PER_SLOT << FIRST_SLOT_BITS];

    private int slotBits = FIRST_SLOT_BITS;
    private int size;

    @SuppressWarnings("UnusedVariable") // Written so that the compiler keeps the loads of prefetch().
    private int prefetched;

    /** Scatters a line's bits over all 64. The map uses the high ones. */
    public static long hash(long line) {
        long mixed = (line ^ (line >>> 32)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }

    /** How many lines a map holds before it grows past so many bytes. */
    public static int capacityWithin(long bytes) {
        return capacityOf((int) Long.highestOneBit(bytes / (INTS_PER_SLOT * Integer.BYTES)));
    }

    private static int capacityOf(int slotCount) {
        return slotCount / 4 * 3;
    }

    public int size() {
        return size;
    }

    /**
     * Loads the slots of lines that are about to be looked up. No load here waits for a branch, so the host fetches
     * many at once.
     */
    public void prefetch(long[] lines, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += slots[home(lines[i])];
        }
        prefetched = sum;
    }

    /** Sets a line's value and returns the one before, or {@link #ABSENT}. */
    public int put(long line, int value) {
        int at = find(line);
        int before = slots[at] - 1;
        if (before == ABSENT) {
            insert(at, line, value);
        } else {
            slots[at] = value + 1;
        }
        return before;
    }

    /** Sets some bits of a line's value, which is 0 at first, and returns the value before. */
    public int or(long line, int bits) {
        int at = find(line);
        if (slots[at] == 0) {
            insert(at, line, bits);
            return 0;
        }
        int before = slots[at] - 1;
        slots[at] = (before | bits) + 1;
        return before;
    }

    /** Numbers the lines from 0, in the order in which they are first asked for. */
    public int numberOf(long line) {
        int at = find(line);
        if (slots[at] != 0) {
            return slots[at] - 1;
        }
        insert(at, line, size);
        return size - 1;
    }

    /** The lines, each at the index that {@link #numberOf} gave it. */
    public long[] linesByNumber() {
        long[] lines = new long[size];
        for (int at = 0; at < slots.length; at += INTS_PER_SLOT) {
            if (slots[at] != 0) {
                lines[slots[at] - 1] = lineAt(slots, at);
            }
        }
        return lines;
    }

    public void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }

    private int home(long line) {
        return INTS_PER_SLOT * (int) (hash(line) >>> (Long.SIZE - slotBits));
    }

    /** The line's slot, or the empty one where it belongs. */
    private int find(long line) {
        int at = home(line);
        while (slots[at] != 0 && lineAt(slots, at) != line) {
            at = at + INTS_PER_SLOT == slots.length ? 0 : at + INTS_PER_SLOT;
        }
        return at;
    }

    private void insert(int at, long line, int value) {
        slots[at] = value + 1;
        slots[at + LOW] = (int) line;
        slots[at + HIGH] = (int) (line >>> Integer.SIZE);
        if (++size > capacityOf(1 << slotBits)) {
            grow();
        }
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        slotBits++;
        for (int from = 0; from < old.length; from += INTS_PER_SLOT) {
            if (old[from] != 0) {
                int to = find(lineAt(old, from));
                slots[to] = old[from];
                slots[to + LOW] = old[from + LOW];
                slots[to + HIGH] = old[from + HIGH];
            }
        }
    }

    private static long lineAt(int[] slots, int at) {
        return ((long) slots[at + HIGH] << Integer.SIZE) | Integer.toUnsignedLong(slots[at + LOW]);
    }
}
