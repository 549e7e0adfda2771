package dev.tagline.engine.wide;

import dev.tagline.engine.Engine;
import java.util.Arrays;

/**
 * What each slot of a cache holds, and a hash table with chaining that finds a line's slot. A slot's fields are
 * neighbours in one array, so that they cost one miss in the host's cache.
 */
final class SlotTable {
    private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

    /** Neighbouring lines get neighbouring hashes, in groups that fill one line of the host's cache. */
    private static final int GROUP_BITS = 4;

    private static final int FIELDS = 4;
    private static final int LINE_LOW = 0;
    private static final int LINE_HIGH = 1;

    /** The next slot whose line has the same hash, times two, plus the dirty bit. */
    private static final int LINK = 2;

    private static final int NOTE = 3;

    /** The slots' fields, and from {@link #heads} on a link for each hash, to the first slot of its chain. */
    private final int[] slots;

    private final int heads;
    private final int hashShift;

    SlotTable(int count) {
        heads = FIELDS * count;
        slots = new int[heads + hashes(count)];
        hashShift = Long.SIZE - Integer.numberOfTrailingZeros(hashes(count));
        Arrays.fill(slots, heads, slots.length, Engine.NO_SLOT << 1);
    }

    static long hostBytes(int count) {
        return ((long) FIELDS * count + hashes(count)) * Integer.BYTES;
    }

    /** Four to eight for each slot, so that most chains are empty or one long. */
    private static int hashes(int count) {
        return Math.max(1 << GROUP_BITS, Integer.highestOneBit(8 * count - 1));
    }

    /** The slot that holds a line, or {@link Engine#NO_SLOT}. */
    int find(long line) {
        // Whether a chain starts with another line is too irregular to branch on.
        int first = likelySlot(line);
        int goesOn = onesUnlessZero(lineIn(orFirst(first)) ^ line) & ~(first >> 31);
        int slot = first ^ ((first ^ (slots[FIELDS * orFirst(first) + LINK] >> 1)) & goesOn);
        while (slot != Engine.NO_SLOT && lineIn(slot) != line) {
            slot = slots[FIELDS * slot + LINK] >> 1;
        }
        return slot;
    }

    /** The slot that {@link #find} looks at first, or {@link Engine#NO_SLOT}. It takes no branch. */
    int likelySlot(long line) {
        return slots[headOf(line)] >> 1;
    }

    /** The slot, or slot 0 in the place of none. */
    static int orFirst(int slot) {
        return slot & ~(slot >> 31);
    }

    long lineIn(int slot) {
        return (long) slots[FIELDS * slot + LINE_HIGH] << Integer.SIZE
                | Integer.toUnsignedLong(slots[FIELDS * slot + LINE_LOW]);
    }

    int dirtyBit(int slot) {
        return slots[FIELDS * slot + LINK] & 1;
    }

    void orDirty(int slot, int bit) {
        slots[FIELDS * slot + LINK] |= bit;
    }

    /** A number that the policy keeps with a slot. */
    int note(int slot) {
        return slots[FIELDS * slot + NOTE];
    }

    void setNote(int slot, int note) {
        slots[FIELDS * slot + NOTE] = note;
    }

    /** Puts a line in an empty slot. */
    void put(int slot, long line, int dirtyBit) {
        int head = headOf(line);
        slots[FIELDS * slot + LINE_LOW] = (int) line;
        slots[FIELDS * slot + LINE_HIGH] = (int) (line >>> Integer.SIZE);
        slots[FIELDS * slot + LINK] = slots[head] | dirtyBit;
        slots[head] = slot << 1;
    }

    void empty(int slot) {
        int head = headOf(lineIn(slot));
        int first = slots[head] >> 1;
        int link = head ^ ((head ^ (FIELDS * first + LINK)) & onesUnlessZero(first ^ slot));
        while (slots[link] >> 1 != slot) {
            link = FIELDS * (slots[link] >> 1) + LINK;
        }
        slots[link] = (slots[FIELDS * slot + LINK] & ~1) | (slots[link] & 1);
    }

    private static int onesUnlessZero(long number) {
        return (int) ((number | -number) >> 63);
    }

    private int headOf(long line) {
        long group = line >>> GROUP_BITS;
        int inGroup = (int) line & ((1 << GROUP_BITS) - 1);
        return heads + ((int) (((group ^ (group >>> 23)) * GOLDEN_RATIO) >>> hashShift) ^ inGroup);
    }
}
