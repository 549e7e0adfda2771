package dev.tagline.pipeline;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/**
 * The four stages, Accept, Read, Decide and Data: the twin of {@code tagline_cache} in {@code hw/}. A cycle is {@link
 * #settle}, which works out the wires and changes nothing, and then {@link #tick}, the clock edge.
 */
public final class Pipeline {
    public final Payloads payloads;
    public final Decision decision;
    public final Mshrs mshrs;
    public final WritebackBuffer writes;

    // The ticket in each stage, in the order in which a request passes them.
    private final Delay tagStages;
    private final Register read;
    private final Register decide;
    private final Register data;
    private final Delay dataStages;
    private final Register response;

    private final Register dataSlot;
    private final Outlined decider;
    private final Outlined dataMover;
    private final boolean detaches;
    private final long lineMask;

    public Pipeline(Registers registers, Cache cache, Timing timing, Words words, MemoryPort memory) {
        Geometry geometry = cache.geometry();
        detaches = timing.detaches();
        lineMask = -geometry.lineBytes();
        tagStages = new Delay(registers, "read", timing.tagLatency() - 1);
        read = registers.register("read.ticket", Ticket.BITS);
        decide = registers.register("decide.ticket", Ticket.BITS);
        data = registers.register("data.ticket", Ticket.BITS);
        dataSlot = registers.register("data.slot", DataArray.slotBits(geometry));
        dataStages = new Delay(registers, "data", timing.dataLatency() - 1);
        response = registers.register("response.ticket", Ticket.BITS);
        payloads = new Payloads(registers, cache, timing.requestIds(), words);
        decision = new Decision(registers, cache, payloads);
        decider = Outlined.of((ticket, none) -> decision.make(ticket));
        mshrs = new Mshrs(registers, cache, timing);
        writes = new WritebackBuffer(registers, cache, timing, words);
        DataArray array = new DataArray(registers, geometry, words, payloads, writes, memory);
        dataMover = Outlined.forData(words, (ticket, refilled) -> array.perform(ticket, slotInData(), refilled));
    }

    /** The ticket in the last cycle of Read. */
    public int inRead() {
        return (int) read.get();
    }

    public int inDecide() {
        return (int) decide.get();
    }

    /** The ticket in the first cycle of Data. */
    public int inData() {
        return (int) data.get();
    }

    public int slotInData() {
        return (int) dataSlot.get();
    }

    /** The ticket on the response channel. */
    public int response() {
        return (int) response.get();
    }

    /** Returns the input wires together with all those that follow from them. */
    public int settle(int inputs) {
        int wires = inputs | memoryRequest() | (response() != 0 ? Wires.RESPONSE_VALID : 0);
        if ((wires & Wires.RESPONSE) != Wires.RESPONSE_VALID) {
            wires |= Wires.ADVANCE | ((inData() | dataStages.held()) != 0 ? Wires.MOVING : 0);
            if (mshrs.isServing()) {
                wires |= Wires.REFILL | Wires.MOVING;
            } else {
                wires |= Wires.MEMORY_RESPONSE_READY
                        | (Wires.has(wires, Wires.MEMORY_RESPONSE_VALID) ? Wires.REFILL : 0);
            }
        }
        int ticket = inDecide();
        int stall = ticket == 0 ? 0 : stall(ticket, wires);
        if (stall == 0) {
            wires |= Wires.REQUEST_READY | ((tagStages.held() | inRead() | ticket) != 0 ? Wires.MOVING : 0);
        }
        return wires | stall | (writes.isLoading() ? Wires.MOVING : 0);
    }

    /** Commits a cycle. The last stage goes first, so that each still sees what the one before it held. */
    public void tick(int wires, RequestPort requester) {
        if (Wires.has(wires, Wires.MEMORY_REQUEST | Wires.MEMORY_WRITE)) {
            writes.markSent();
        } else if (Wires.has(wires, Wires.MEMORY_REQUEST) || (detaches && Wires.has(wires, Wires.EMPTY_READ))) {
            mshrs.markSent();
        }
        writes.tick();
        if (Wires.has(wires, Wires.ADVANCE)) {
            finishData();
        }
        if (Wires.has(wires, Wires.REFILL)) {
            serve();
        }
        if (Wires.has(wires, Wires.REQUEST_READY)) {
            finishDecide();
            int ticket = inRead();
            decide.set(ticket == 0 ? 0 : decider.run(ticket, 0));
            accept(wires, requester);
        }
    }

    /** Whether every request has been answered and every write has gone to memory. */
    public boolean isEmpty() {
        int inStages = tagStages.held() | inRead() | inDecide() | inData() | dataStages.held() | response();
        return (inStages | mshrs.used() | writes.used()) == 0;
    }

    /** The address of the memory request that these wires offer. */
    public long memoryAddress(int wires) {
        return Wires.has(wires, Wires.MEMORY_WRITE) ? writes.address(writes.oldest()) : mshrs.addressToSend();
    }

    /** Reads and writes go to memory in the order in which they were queued, so none overtakes another. */
    private int memoryRequest() {
        if (writes.isNext(mshrs.sentCount())) {
            return writes.isReady() ? Wires.MEMORY_REQUEST_VALID | Wires.MEMORY_WRITE : 0;
        }
        if (mshrs.allocatedCount() == mshrs.sentCount()) {
            return 0;
        }
        return mshrs.sendsNothing() ? Wires.EMPTY_READ | Wires.MOVING : Wires.MEMORY_REQUEST_VALID;
    }

    private int stall(int ticket, int wires) {
        int mshr = filling(ticket);
        if (!detaches && mshr != Mshrs.NONE && Ticket.has(ticket, Ticket.REPLACES)) {
            return Wires.of(Stall.VICTIM);
        }
        if (takesMshr(ticket, mshr)) {
            if (mshrs.isFull()) {
                return Wires.of(Stall.MSHRS);
            }
        } else if (mshr != Mshrs.NONE && !mshrs.hasRoomIn(mshr)) {
            return Wires.of(Stall.TARGETS);
        }
        if ((writes.isFull(detaches ? mshrs.debts.count() : 0) && Ticket.has(ticket, Ticket.POST))
                || (detaches && mshrs.debts.includes(lineOf(ticket)))) {
            return Wires.of(Stall.WRITEBACK);
        }
        if (!Wires.has(wires, Wires.ADVANCE)) {
            return Wires.of(Stall.RESPONSE);
        }
        return Wires.has(wires, Wires.REFILL) ? Wires.of(Stall.REFILL) : 0;
    }

    /** The newest MSHR that is bound for the slot which the request in Decide wants. */
    private int filling(int ticket) {
        return Ticket.has(ticket, Ticket.HAS_SLOT) ? mshrs.filling(decision.slot()) : Mshrs.NONE;
    }

    /** A new line that reads nothing still needs an MSHR, to wait behind its victim's fill. */
    private boolean takesMshr(int ticket, int filling) {
        return Ticket.has(ticket, Ticket.FETCH) || detachesVictim(ticket, filling);
    }

    private boolean detachesVictim(int ticket, int filling) {
        return detaches && filling != Mshrs.NONE && Ticket.has(ticket, Ticket.REPLACES);
    }

    private long lineOf(int ticket) {
        return payloads.address(ticket) & lineMask;
    }

    private void finishData() {
        int ticket = dataStages.shift(inData());
        if (Ticket.has(ticket, Ticket.POST)) {
            writes.finishLoading();
        }
        response.set(Ticket.has(ticket, Ticket.RESPOND) ? ticket : 0);
        data.set(0);
    }

    /** Gives the Data stage the next piece of the oldest MSHR's work. */
    private void serve() {
        int slot = mshrs.oldestSlot();
        long sectors = mshrs.oldestSectors();
        int ticket = Ticket.LATE_WRITEBACK;
        if (mshrs.isPaying()) {
            mshrs.pay(writes);
        } else {
            ticket = mshrs.serve();
        }
        enterData(ticket, slot, sectors);
    }

    private void finishDecide() {
        int ticket = inDecide();
        if (ticket == 0) {
            return;
        }
        int mshr = filling(ticket);
        if (takesMshr(ticket, mshr)) {
            mshrs.allocate(ticket, lineOf(ticket), decision.fetched(), decision.slot());
        } else if (mshr != Mshrs.NONE) {
            mshrs.addTarget(mshr, ticket);
        } else {
            ticket |= Ticket.RESPOND;
        }
        if (detachesVictim(ticket, mshr) && Ticket.has(ticket, Outcome.WRITEBACK)) {
            mshrs.debts.add(mshr, decision.victim(), decision.writtenBack());
            return;
        }
        if (Ticket.has(ticket, Ticket.POST)) {
            post(ticket);
        }
        if (Ticket.has(ticket, Ticket.POST | Ticket.RESPOND)) {
            enterData(ticket, decision.slot(), 0);
        }
    }

    /** Queues the write to memory that the request in Decide makes. */
    private void post(int ticket) {
        if (Ticket.has(ticket, Outcome.WRITEBACK)) {
            writes.reserveVictim(decision.victim(), decision.writtenBack(), mshrs.allocatedCount());
        } else {
            writes.reserveWrite(lineOf(ticket), payloads.span(ticket), mshrs.allocatedCount());
        }
    }

    private void enterData(int ticket, int slot, long refilledSectors) {
        data.set(ticket);
        dataSlot.set(slot);
        dataMover.run(ticket, refilledSectors);
    }

    private void accept(int wires, RequestPort requester) {
        int ticket = 0;
        if (Wires.has(wires, Wires.REQUEST_VALID)) {
            ticket = requester.ticket();
            payloads.store(requester);
        }
        read.set(tagStages.shift(ticket));
    }
}
