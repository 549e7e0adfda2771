package dev.tagline.trace;

import java.util.Arrays;

/**
 * How many instructions had run when each access of a batch was made. Nothing is stored for the accesses after the
 * latest change, so a trace without instructions costs nothing.
 */
final class InstructionCounts {
    private long[] atAccess = new long[0];
    /** The accesses from this one on have the latest count. */
    private int stored;

    private long latest;
    /** All the instructions of earlier batches, which the stored counts leave out. */
    private long earlier;
    /** The count at the last access of earlier batches. */
    private long atStart;

    void clear() {
        stored = 0;
        latest = 0;
        earlier = 0;
        atStart = 0;
    }

    long latest() {
        return latest;
    }

    /** Gives a count to the accesses from an index on. */
    void set(int from, long count) {
        reserve(from + 1);
        // Usually no access or one has come since the last change, and this store does for both without a branch.
        atAccess[stored] = latest;
        for (int i = stored + 1; i < from; i++) {
            atAccess[i] = latest;
        }
        stored = from;
        latest = count;
    }

    /** The array, for a caller that stores the counts between two indexes itself, and then calls {@link #storedUpTo}. */
    long[] openFor(int from, int to) {
        reserve(to + 1);
        set(from, latest);
        return atAccess;
    }

    void storedUpTo(int end, long countAfter) {
        stored = end;
        latest = countAfter;
    }

    /** Forgets the instructions that follow so many accesses, at least one. */
    void cutTo(int accesses) {
        latest = within(accesses - 1);
        stored = Math.min(stored, accesses);
    }

    void continueFrom(long instructions, long atLastAccess) {
        earlier = instructions;
        atStart = atLastAccess;
    }

    long after(int accesses) {
        return accesses == 0 ? atStart : earlier + within(accesses - 1);
    }

    long atEnd() {
        return earlier + latest;
    }

    private long within(int index) {
        return index < stored ? atAccess[index] : latest;
    }

    private void reserve(int capacity) {
        if (capacity > atAccess.length) {
            grow(capacity);
        }
    }

    private void grow(int capacity) {
        atAccess = Arrays.copyOf(atAccess, capacity + capacity / 2);
    }
}
