package dev.tagline.pipeline;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/**
 * The data of the cached lines, each in the slot set x ways + way.
 *
 * <p>All that enters the Data stage reaches the array in that order. So the host moves the data at once, and only the
 * ticket takes the stage's time.
 */
public final class DataArray {
    private final Words words;
    private final Payloads payloads;
    private final Ram lines;

    DataArray(Registers registers, Geometry geometry, Words words, Payloads payloads) {
        this.words = words;
        this.payloads = payloads;
        lines = registers.ram("data", slots(geometry), words.perLine(), words.bits());
    }

    static int slots(Geometry geometry) {
        return geometry.sets() * geometry.ways();
    }

    public static int slotBits(Geometry geometry) {
        return Bits.toHold(slots(geometry) - 1);
    }

    /** Stores these sectors of what memory has sent, and keeps the others. */
    void fill(int slot, long sectors, MemoryPort memory) {
        for (int word = 0; word < words.perLine(); word++) {
            store(slot, word, memory.responseWord(word), words.inSectors(sectors, word));
        }
    }

    /** Answers a read that bypasses the array. */
    void answerFrom(MemoryPort memory, int ticket) {
        int span = payloads.span(ticket);
        for (int word = words.first(span); word <= words.last(span); word++) {
            payloads.setData(ticket, word, memory.responseWord(word));
        }
    }

    /** Performs a request on its slot, and leaves the data of the response in its payload. */
    void access(int ticket, int slot) {
        int span = payloads.span(ticket);
        if (!words.inRanges()) {
            accessWord(ticket, slot, span, words.first(span));
            return;
        }
        for (int word = words.first(span); word <= words.last(span); word++) {
            accessWord(ticket, slot, span, word);
        }
    }

    /** Gives a victim's line to the entry that the write-back buffer has just reserved. */
    void evict(int slot, WritebackBuffer buffer) {
        int entry = buffer.newest();
        for (int word = 0; word < words.perLine(); word++) {
            buffer.load(entry, word, lines.get(slot, word));
        }
    }

    /** Gives that entry a request's data instead. A single word stands in every position. */
    void passOn(int ticket, WritebackBuffer buffer) {
        int entry = buffer.newest();
        for (int word = 0; word < words.perLine(); word++) {
            buffer.load(entry, word, payloads.data(ticket, word));
        }
    }

    private void accessWord(int ticket, int slot, int span, int word) {
        if (Ticket.has(ticket, Outcome.WRITE)) {
            store(slot, word, payloads.data(ticket, word), words.inSpan(span, word));
        } else {
            payloads.setData(ticket, word, lines.get(slot, word));
        }
    }

    private void store(int slot, int word, long value, long mask) {
        lines.set(slot, word, words.inRanges() ? Words.merged(lines.get(slot, word), value, mask) : value);
    }
}
