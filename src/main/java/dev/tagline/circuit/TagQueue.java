package dev.tagline.circuit;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Cam;
import dev.tagline.register.Ram;

/**
 * A bounded, searchable FIFO of tags for each set: a policy's ghosts, or its window. Index 0 is the oldest. Each tag
 * may carry a note of a fixed width.
 */
public final class TagQueue {
    public static final int MOST = 1024;

    private final int capacity;
    private final boolean hasNotes;
    private final Cam tags;
    private final Ram notes;
    private final Ram length;

    /** Hardware would shift the queue along; the host keeps it in a ring and moves this. */
    private final Ram head;

    public TagQueue(Wiring wiring, String name, int capacity, int noteBits) {
        Geometry geometry = wiring.geometry();
        this.capacity = capacity;
        hasNotes = noteBits > 0;
        tags = Cam.declare(wiring.registers(), name + "_tag", geometry.sets(), capacity, geometry.tagBits());
        notes = wiring.registers().ram(name + "_note", geometry.sets(), capacity, noteBits);
        length = wiring.perSet(name + "_length", Bits.toHold(capacity));
        head = wiring.registers().aids().ram(name + "_head", geometry.sets(), Bits.toHold(capacity));
    }

    /** A queue of evicted tags, as long as the key {@code ghosts} says. */
    public static TagQueue ghosts(Wiring wiring, int fallback, int noteBits) {
        int capacity = wiring.keys().integer("ghosts", "evicted tags remembered per set", fallback, 0, MOST);
        return new TagQueue(wiring, "ghost", capacity, noteBits);
    }

    public int capacity() {
        return capacity;
    }

    public int length(int set) {
        return (int) length.get(set);
    }

    public boolean isFull(int set) {
        return length(set) == capacity;
    }

    public long tag(int set, int index) {
        return tags.get(set, slot(set, index));
    }

    public long note(int set, int index) {
        return notes.get(set, slot(set, index));
    }

    public void setNote(int set, int index, long note) {
        notes.set(set, slot(set, index), note);
    }

    /** The index of a tag that the queue holds at most once, or a negative number. */
    public int indexOf(int set, long tag) {
        return search(set, tag, false) - 1;
    }

    public int occurrences(int set, long tag) {
        return search(set, tag, true);
    }

    /** Adds a tag as the newest. A full queue loses its oldest. */
    public void append(int set, long tag, long note) {
        if (capacity == 0) {
            return;
        }
        int used = length(set);
        int slot = slot(set, used);
        tags.set(set, slot, tag);
        if (hasNotes) {
            notes.set(set, slot, note);
        }
        if (used == capacity) {
            head.set(set, wrap(slot + 1));
        } else {
            length.set(set, used + 1);
        }
    }

    /** Closes the gap from the nearer end. */
    public void remove(int set, int index) {
        int remaining = length(set) - 1;
        int fromHead = (2 * index - remaining) >>> 31;
        int step = 1 + fromHead * (capacity - 2);
        int slot = slot(set, index);
        for (int moves = Math.min(index, remaining - index); moves > 0; moves--) {
            int next = wrap(slot + step);
            tags.set(set, slot, tags.get(set, next));
            if (hasNotes) {
                notes.set(set, slot, notes.get(set, next));
            }
            slot = next;
        }
        head.set(set, slot(set, fromHead));
        length.set(set, remaining);
    }

    public void removeOldest(int set, int count) {
        head.set(set, slot(set, count));
        length.set(set, length(set) - count);
    }

    /** Sums, over the entries that hold the tag, 1 if {@code counting} and else the index plus 1. */
    private int search(int set, long tag, boolean counting) {
        if (capacity <= Cam.GROUP) {
            return capacity == 0 ? 0 : searchGroup(set, 0, tag, counting);
        }
        int groups = (capacity + Cam.GROUP - 1) / Cam.GROUP;
        int first = slot(set, 0);
        int sum = 0;
        for (int group = 0; group < groups; group++) {
            if (group == first / Cam.GROUP || indexOfSlot(set, group * Cam.GROUP) < length(set)) {
                sum += searchGroup(set, group, tag, counting);
            }
        }
        return sum;
    }

    private int searchGroup(int set, int group, long tag, boolean counting) {
        int sum = 0;
        for (long left = tags.candidates(set, group, tag); left != 0; left = Cam.withoutFirst(left)) {
            int slot = tags.first(group, left);
            int index = indexOfSlot(set, slot);
            if (slot < capacity && index < length(set) && tags.get(set, slot) == tag) {
                sum += counting ? 1 : index + 1;
            }
        }
        return sum;
    }

    private int slot(int set, int index) {
        return wrap((int) head.get(set) + index);
    }

    private int indexOfSlot(int set, int slot) {
        return wrap(slot + capacity - (int) head.get(set));
    }

    /** Brings a slot of the ring's second lap back to the first, without a branch. */
    private int wrap(int slot) {
        if ((capacity & (capacity - 1)) == 0) {
            return slot & (capacity - 1);
        }
        int over = slot - capacity;
        return over + (capacity & over >> 31);
    }
}
