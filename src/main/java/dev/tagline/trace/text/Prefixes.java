package dev.tagline.trace.text;

import java.util.Arrays;

/**
 * The ways that one parser has seen lines start, up to the address's first digit: "nr 0x", "1\t", " L ". The general
 * path teaches them, so any short spelling becomes fast, and none means anything new.
 *
 * <p>An entry is one long: the prefix shifted up to the top, and in the low byte the operation above that shift.
 */
public final class Prefixes {
    private static final int LONGEST = Long.BYTES - 1;
    private static final int SHIFT_BITS = 6;
    private static final long LOW_BYTE = 0xFF;
    /** Matches nothing, as it has a bit that its own shift would have cleared. */
    private static final long EMPTY = (LOW_BYTE + 1) | (Long.SIZE - Byte.SIZE);

    private static final int SLOT_BITS = 6;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final long[] entries = new long[1 << SLOT_BITS];
    /** Only as many bytes as the shortest prefix has choose a slot, as the next may be part of an address. */
    private int shortest = LONGEST;

    private long seed = SCATTER;
    private long multiplier;
    private boolean hasFetches;

    public Prefixes() {
        forget();
    }

    /** The only entry that could match a line that starts with these eight bytes. */
    long candidate(long word) {
        return entries[slot(word)];
    }

    static boolean matches(long entry, long word) {
        return word << (int) entry == (entry & ~LOW_BYTE);
    }

    static int length(long entry) {
        return (-(int) entry & (Long.SIZE - 1)) >>> 3;
    }

    static int operation(long entry) {
        return ((int) entry >>> SHIFT_BITS) & Operations.MODIFY;
    }

    int shortest() {
        return shortest;
    }

    /** Whether any prefix has ever meant an instruction fetch. */
    boolean hasFetches() {
        return hasFetches;
    }

    void learn(long word, int length, int operation) {
        if (length > LONGEST) {
            return;
        }
        long held = candidate(word);
        if (length < shortest || (held != EMPTY && slotBytes(held >>> (int) held) != slotBytes(word))) {
            // The slots no longer tell the prefixes apart, so they are dealt out again.
            shortest = Math.min(shortest, length);
            seed *= SCATTER;
            forget();
        }
        hasFetches |= operation == Operations.FETCH;
        int shift = Long.SIZE - Byte.SIZE * length;
        entries[slot(word)] = (word << shift) | ((long) operation << SHIFT_BITS) | shift;
    }

    private void forget() {
        Arrays.fill(entries, EMPTY);
        multiplier = slotBytes(seed);
    }

    private long slotBytes(long word) {
        return word << (Long.SIZE - Byte.SIZE * shortest);
    }

    private int slot(long word) {
        return (int) ((word * multiplier) >>> (Long.SIZE - SLOT_BITS));
    }
}
