package dev.tagline.pipeline;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/**
 * The queue of writes to memory: evicted lines, and the words that the cache does not keep. Decide reserves an entry and
 * the Data stage loads it. It is ready a cycle later, when a synchronous data array has given up the line.
 */
public final class WritebackBuffer {
    private final int depth;
    private final Pointer reserved;
    private final Pointer loaded;
    private final Pointer ready;
    private final Pointer sent;
    private final Ram ticket;
    private final Ram address;
    private final Ram readsBefore;
    private final Ram data;

    WritebackBuffer(Registers registers, Geometry geometry, Timing timing, Words words) {
        depth = timing.writebackBuffer();
        int rows = Pointer.rows(depth);
        reserved = new Pointer(registers, "writeback.reserved", depth);
        loaded = new Pointer(registers, "writeback.loaded", depth);
        ready = new Pointer(registers, "writeback.ready", depth);
        sent = new Pointer(registers, "writeback.sent", depth);
        ticket = registers.ram("writeback.ticket", rows, Ticket.BITS);
        address = registers.ram("writeback.address", rows, geometry.addressBits());
        readsBefore = registers.ram("writeback.reads_before", rows, Pointer.bits(timing.mshrs()));
        data = registers.ram("writeback.data", rows, words.perLine(), words.bits());
    }

    public int used() {
        return reserved.aheadOf(sent);
    }

    boolean isFull() {
        return used() == depth;
    }

    /** Queues a write behind so many reads, counted as {@link Mshrs#allocatedCount} does. */
    void reserve(int ofRequest, long lineAddress, int reads) {
        int entry = reserved.entry();
        reserved.step();
        ticket.set(entry, ofRequest);
        address.set(entry, lineAddress);
        readsBefore.set(entry, reads);
    }

    /** Writes a word of the entry that {@link #finishLoading} will finish. */
    void load(int word, long value) {
        data.set(loaded.entry(), word, value);
    }

    void finishLoading() {
        loaded.step();
    }

    boolean isLoading() {
        return loaded.count() != ready.count();
    }

    /** The clock edge: what was loaded before it is now ready. */
    void tick() {
        ready.catchUpWith(loaded);
    }

    /** Whether the oldest write is memory's next transfer, now that so many reads have been sent. */
    boolean isNext(int readsSent) {
        return reserved.count() != sent.count() && readsBefore.get(sent.entry()) == readsSent;
    }

    boolean isReady() {
        return ready.count() != sent.count();
    }

    public long addressToSend() {
        return address.get(sent.entry());
    }

    /** Whether the oldest write changes this word of its line. */
    public boolean writes(int word) {
        int oldest = (int) ticket.get(sent.entry());
        return Ticket.has(oldest, Outcome.WRITEBACK) || Ticket.word(oldest) == word;
    }

    public long dataToSend(int word) {
        return data.get(sent.entry(), word);
    }

    void markSent() {
        sent.step();
    }
}
