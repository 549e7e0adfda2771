package dev.tagline.pipeline;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.register.Registers;

/**
 * The four stages, Accept, Read, Decide and Data: the twin of {@code tagline_cache} in {@code hw/}. A cycle is {@link
 * #settle}, which works out the wires and changes nothing, and then {@link #tick}, the clock edge.
 */
public final class Pipeline {
    public final Latch read;
    public final Latch decide;
    public final Latch data;
    public final Latch response;
    public final Decision decision;
    public final Mshrs mshrs;
    public final WritebackBuffer writes;

    private final Decider decider;
    private final DataArray array;
    private final Words words;
    private final long lineMask;

    public Pipeline(Registers registers, Cache cache, Timing timing, Words words) {
        Geometry geometry = cache.geometry();
        this.words = words;
        lineMask = -geometry.lineBytes();
        read = new Latch(registers, "read", geometry.addressBits(), words);
        decide = new Latch(registers, "decide", geometry.addressBits(), words);
        data = new Latch(registers, "data", DataArray.slotBits(geometry), words);
        response = new Latch(registers, "response", 0, words);
        decision = new Decision(registers, cache);
        decider = Decider.of(decision);
        mshrs = new Mshrs(registers, geometry, timing.mshrs(), words);
        writes = new WritebackBuffer(registers, geometry, timing, words);
        array = new DataArray(registers, geometry, words);
    }

    /** Returns the input wires together with all those that follow from them. */
    public int settle(int inputs) {
        int wires = inputs | memoryRequest() | (response.ticket() != 0 ? Wires.RESPONSE_VALID : 0);
        if ((wires & Wires.RESPONSE) != Wires.RESPONSE_VALID) {
            wires |= Wires.ADVANCE | (data.ticket() != 0 ? Wires.MOVING : 0);
            if (mshrs.isServing()) {
                wires |= Wires.REFILL | Wires.MOVING;
            } else {
                wires |= Wires.MEMORY_RESPONSE_READY
                        | (Wires.has(wires, Wires.MEMORY_RESPONSE_VALID) ? Wires.REFILL : 0);
            }
        }
        int stall = decide.ticket() == 0 ? 0 : stall(decide.ticket(), wires);
        if (stall == 0) {
            wires |= Wires.REQUEST_READY | ((read.ticket() | decide.ticket()) != 0 ? Wires.MOVING : 0);
        }
        return wires | stall | (writes.isLoading() ? Wires.MOVING : 0);
    }

    /** Commits a cycle. The last stage goes first, so that each still sees what the one before it held. */
    public void tick(int wires, RequestPort requester, MemoryPort memory) {
        if (Wires.has(wires, Wires.MEMORY_REQUEST | Wires.MEMORY_WRITE)) {
            writes.markSent();
        } else if (Wires.has(wires, Wires.MEMORY_REQUEST)) {
            mshrs.markSent();
        }
        writes.tick();
        if (Wires.has(wires, Wires.ADVANCE)) {
            finishData();
        }
        if (Wires.has(wires, Wires.MEMORY_RESPONSE)) {
            array.latchRefill(memory);
        }
        if (Wires.has(wires, Wires.REFILL)) {
            mshrs.serve(data);
        }
        if (Wires.has(wires, Wires.REQUEST_READY)) {
            finishDecide();
            finishRead();
            read.load(
                    Wires.has(wires, Wires.REQUEST_VALID) ? requester.ticket() : 0,
                    requester.address(),
                    requester.data());
        }
    }

    /** Whether every request has been answered and every write has gone to memory. */
    public boolean isEmpty() {
        return (read.ticket() | decide.ticket() | data.ticket() | response.ticket() | mshrs.used() | writes.used())
                == 0;
    }

    /** The address of the memory request that these wires offer. */
    public long memoryAddress(int wires) {
        return Wires.has(wires, Wires.MEMORY_WRITE) ? writes.addressToSend() : mshrs.addressToSend();
    }

    /** Reads and writes go to memory in the order in which Decide made them, so none overtakes another. */
    private int memoryRequest() {
        if (writes.isNext(mshrs.sentCount())) {
            return writes.isReady() ? Wires.MEMORY_REQUEST_VALID | Wires.MEMORY_WRITE : 0;
        }
        return mshrs.allocatedCount() != mshrs.sentCount() ? Wires.MEMORY_REQUEST_VALID : 0;
    }

    private int stall(int ticket, int wires) {
        int mshr = filling(ticket);
        if (Ticket.has(ticket, Ticket.FETCH)) {
            if (mshr != Mshrs.NONE) {
                return Wires.of(Stall.VICTIM);
            }
            if (mshrs.isFull()) {
                return Wires.of(Stall.MSHRS);
            }
        } else if (mshr != Mshrs.NONE && !mshrs.hasRoomIn(mshr)) {
            return Wires.of(Stall.TARGETS);
        }
        if (writes.isFull() && Ticket.has(ticket, Ticket.POST)) {
            return Wires.of(Stall.WRITEBACK);
        }
        if (!Wires.has(wires, Wires.ADVANCE)) {
            return Wires.of(Stall.RESPONSE);
        }
        return Wires.has(wires, Wires.REFILL) ? Wires.of(Stall.REFILL) : 0;
    }

    /** The MSHR that is filling the slot which the request in Decide wants. */
    private int filling(int ticket) {
        return Ticket.has(ticket, Outcome.BYPASS) ? Mshrs.NONE : mshrs.filling(decision.slot());
    }

    private void finishData() {
        int ticket = data.ticket();
        if (Ticket.has(ticket, Ticket.POST)) {
            array.post(data, writes);
            writes.finishLoading();
        }
        if (Ticket.has(ticket, Ticket.RESPOND)) {
            response.load(ticket, 0, words.areCarried() ? array.access(data) : 0);
        } else {
            response.clear();
        }
        data.clear();
    }

    private void finishDecide() {
        int ticket = decide.ticket();
        if (ticket == 0) {
            return;
        }
        long line = decide.place() & lineMask;
        if (Ticket.has(ticket, Ticket.FETCH)) {
            mshrs.allocate(ticket, line, decision.slot(), decide.data());
        } else if (filling(ticket) != Mshrs.NONE) {
            mshrs.addTarget(filling(ticket), ticket, decide.data());
        } else {
            ticket |= Ticket.RESPOND;
        }
        if (Ticket.has(ticket, Ticket.POST)) {
            writes.reserve(
                    ticket, Ticket.has(ticket, Outcome.WRITEBACK) ? decision.victim() : line, mshrs.allocatedCount());
        }
        if (Ticket.has(ticket, Ticket.POST | Ticket.RESPOND)) {
            data.load(ticket, decision.slot(), decide.data());
        }
    }

    private void finishRead() {
        int ticket = read.ticket();
        decide.load(ticket == 0 ? 0 : decider.make(ticket, read.place()), read.place(), read.data());
    }
}
