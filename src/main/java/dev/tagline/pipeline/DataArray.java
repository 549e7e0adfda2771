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
    private final Geometry geometry;
    private final Words words;
    private final Payloads payloads;
    private final WritebackBuffer buffer;
    private final MemoryPort memory;
    private final Ram lines;

    DataArray(
            Registers registers,
            Geometry geometry,
            Words words,
            Payloads payloads,
            WritebackBuffer buffer,
            MemoryPort memory) {
        this.geometry = geometry;
        this.words = words;
        this.payloads = payloads;
        this.buffer = buffer;
        this.memory = memory;
        lines = registers.ram("data", slots(geometry), words.perLine(), words.bits());
    }

    static int slots(Geometry geometry) {
        return geometry.sets() * geometry.ways();
    }

    public static int slotBits(Geometry geometry) {
        return Bits.toHold(slots(geometry) - 1);
    }

    /** Does what a ticket that enters the Data stage asks for. A victim leaves before the new line is written. */
    void perform(int ticket, int slot, long refilledSectors) {
        // The host keeps each way's lines together, since a stream fills neighbouring sets in turn.
        int row = slot % geometry.ways() * geometry.sets() + slot / geometry.ways();
        if (Ticket.has(ticket, Ticket.POST)) {
            if (Ticket.has(ticket, Outcome.WRITEBACK)) {
                evict(row);
            } else {
                passOn(ticket);
            }
        }
        if (!Ticket.has(ticket, Ticket.RESPOND)) {
            return;
        }
        if (Ticket.has(ticket, Ticket.HAS_SLOT)) {
            if (Ticket.has(ticket, Ticket.REFILL)) {
                fill(row, refilledSectors);
            }
            access(ticket, row);
        } else if (Ticket.has(ticket, Ticket.REFILL)) {
            answerFromMemory(ticket);
        }
    }

    /** Stores these sectors of what memory has sent, and keeps the others. */
    private void fill(int row, long sectors) {
        for (int word = 0; word < words.perLine(); word++) {
            store(row, word, memory.responseWord(word), words.inSectors(sectors, word));
        }
    }

    /** Answers a read that bypasses the array. */
    private void answerFromMemory(int ticket) {
        int span = payloads.span(ticket);
        for (int word = words.first(span); word <= words.last(span); word++) {
            payloads.setData(ticket, word, memory.responseWord(word));
        }
    }

    /** Performs a request on its line, and leaves the data of the response in its payload. */
    private void access(int ticket, int row) {
        int span = payloads.span(ticket);
        if (!words.inRanges()) {
            accessWord(ticket, row, span, words.first(span));
            return;
        }
        for (int word = words.first(span); word <= words.last(span); word++) {
            accessWord(ticket, row, span, word);
        }
    }

    /** Gives a victim's line to the entry that the write-back buffer has just reserved. */
    private void evict(int row) {
        int entry = buffer.newest();
        for (int word = 0; word < words.perLine(); word++) {
            buffer.load(entry, word, lines.get(row, word));
        }
    }

    /** Gives that entry a request's data instead. A single word stands in every position. */
    private void passOn(int ticket) {
        int entry = buffer.newest();
        for (int word = 0; word < words.perLine(); word++) {
            buffer.load(entry, word, payloads.data(ticket, word));
        }
    }

    private void accessWord(int ticket, int row, int span, int word) {
        if (Ticket.has(ticket, Outcome.WRITE)) {
            store(row, word, payloads.data(ticket, word), words.inSpan(span, word));
        } else {
            payloads.setData(ticket, word, lines.get(row, word));
        }
    }

    private void store(int row, int word, long value, long mask) {
        lines.set(row, word, words.inRanges() ? Words.merged(lines.get(row, word), value, mask) : value);
    }
}
