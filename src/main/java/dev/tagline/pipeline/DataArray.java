package dev.tagline.pipeline;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/** The data of the cached lines, each in the slot set x ways + way, and the line that has just come from memory. */
public final class DataArray {
    private final Words words;
    private final Ram lines;
    private final Ram refill;

    DataArray(Registers registers, Geometry geometry, Words words) {
        this.words = words;
        lines = registers.ram("data", slots(geometry), words.perLine(), words.bits());
        refill = registers.ram("refill", 1, words.perLine(), words.bits());
    }

    static int slots(Geometry geometry) {
        return geometry.sets() * geometry.ways();
    }

    public static int slotBits(Geometry geometry) {
        return Bits.toHold(slots(geometry) - 1);
    }

    void latchRefill(MemoryPort memory) {
        for (int word = 0; word < words.perLine(); word++) {
            refill.set(0, word, memory.responseWord(word));
        }
    }

    /** Loads the write-back buffer with the victim, or else with the request's word in every position. */
    void post(Latch stage, WritebackBuffer buffer) {
        boolean evicts = Ticket.has(stage.ticket(), Outcome.WRITEBACK);
        for (int word = 0; word < words.perLine(); word++) {
            buffer.load(word, evicts ? lines.get((int) stage.place(), word) : stage.data());
        }
    }

    /** Performs a request that is being answered, and returns its word as it is afterwards. */
    long access(Latch stage) {
        int ticket = stage.ticket();
        int slot = (int) stage.place();
        boolean writes = Ticket.has(ticket, Outcome.WRITE);
        if (Ticket.has(ticket, Outcome.BYPASS)) {
            return writes ? stage.data() : refill.get(0, Ticket.word(ticket));
        }
        if (Ticket.has(ticket, Ticket.REFILL)) {
            for (int word = 0; word < words.perLine(); word++) {
                lines.set(slot, word, refill.get(0, word));
            }
        }
        if (writes) {
            lines.set(slot, Ticket.word(ticket), stage.data());
        }
        return lines.get(slot, Ticket.word(ticket));
    }
}
