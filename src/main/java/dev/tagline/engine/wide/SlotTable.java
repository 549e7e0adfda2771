package dev.tagline.engine.wide;

import dev.tagline.engine.Engine;
import java.util.Arrays;

/** The line in each slot of a cache, and a hash table with chaining that finds a line's slot. */
final class SlotTable {
    private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

    private final long[] lines;

    /** For each slot, the next one whose line has the same hash. */
    private final int[] next;

    /** For each hash, the first slot of its chain. */
    private final int[] heads;

    private final int hashShift;

    SlotTable(int slots) {
        lines = new long[slots];
        next = new int[slots];
        heads = new int[hashes(slots)];
        hashShift = Long.SIZE - Integer.numberOfTrailingZeros(heads.length);
        Arrays.fill(heads, Engine.NO_SLOT);
    }

    static long hostBytes(int slots) {
        return (long) (Long.BYTES + Integer.BYTES) * slots + (long) Integer.BYTES * hashes(slots);
    }

    /** Four to eight for each slot, so that most chains are empty or one long. */
    private static int hashes(int slots) {
        return Integer.highestOneBit(8 * slots - 1);
    }

    /** The slot that holds a line, or {@link Engine#NO_SLOT}. */
    int find(long line) {
        int slot = heads[hash(line)];
        while (slot != Engine.NO_SLOT && lines[slot] != line) {
            slot = next[slot];
        }
        return slot;
    }

    /** The slot that {@link #find} looks at first, or {@link Engine#NO_SLOT}. It takes no branch. */
    int likelySlot(long line) {
        return heads[hash(line)];
    }

    long lineIn(int slot) {
        return lines[slot];
    }

    int nextOf(int slot) {
        return next[slot];
    }

    /** Puts a line in an empty slot. */
    void put(int slot, long line) {
        int hash = hash(line);
        lines[slot] = line;
        next[slot] = heads[hash];
        heads[hash] = slot;
    }

    void empty(int slot) {
        int hash = hash(lines[slot]);
        int before = heads[hash];
        if (before == slot) {
            heads[hash] = next[slot];
            return;
        }
        while (next[before] != slot) {
            before = next[before];
        }
        next[before] = next[slot];
    }

    private int hash(long line) {
        return (int) (((line ^ line >>> 23) * GOLDEN_RATIO) >>> hashShift);
    }
}
