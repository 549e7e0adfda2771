package dev.tagline.pipeline;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/**
 * The miss status holding registers: one for each line that is being read from memory, with the requests that wait for
 * it, its targets. Memory answers in order, so they form a queue.
 */
public final class Mshrs {
    static final int NONE = -1;

    private final int depth;
    private final Words words;
    private final Pointer allocated;
    private final Pointer sent;
    private final Pointer freed;
    private final Register served;
    private final Ram address;
    private final Ram slot;
    private final Ram targets;
    private final Ram targetTicket;
    private final Ram targetData;

    /** For each slot, one more than the MSHR that is filling it: the host's stand-in for a comparator per MSHR. */
    private final Ram filler;

    Mshrs(Registers registers, Geometry geometry, int depth, Words words) {
        this.depth = depth;
        this.words = words;
        int rows = Pointer.rows(depth);
        allocated = new Pointer(registers, "mshr.allocated", depth);
        sent = new Pointer(registers, "mshr.sent", depth);
        freed = new Pointer(registers, "mshr.freed", depth);
        served = registers.register("mshr.served", Bits.toHold(Timing.TARGETS - 1));
        address = registers.ram("mshr.address", rows, geometry.addressBits());
        slot = registers.ram("mshr.slot", rows, DataArray.slotBits(geometry));
        targets = registers.ram("mshr.targets", rows, Bits.toHold(Timing.TARGETS));
        targetTicket = registers.ram("mshr.target.ticket", rows, Timing.TARGETS, Ticket.BITS);
        targetData = registers.ram("mshr.target.data", rows, Timing.TARGETS, words.bits());
        filler = registers.aids().ram("mshr.filler", DataArray.slots(geometry), Bits.toHold(rows));
    }

    public int used() {
        return allocated.aheadOf(freed);
    }

    boolean isFull() {
        return used() == depth;
    }

    /** The MSHR whose line is on its way to a slot, or {@link #NONE}. */
    int filling(int wantedSlot) {
        return (int) filler.get(wantedSlot) - 1;
    }

    boolean hasRoomIn(int mshr) {
        return targets.get(mshr) < Timing.TARGETS;
    }

    /** Takes an MSHR for a miss, which becomes its first target. */
    void allocate(int ticket, long lineAddress, int wantedSlot, long data) {
        int mshr = allocated.entry();
        allocated.step();
        address.set(mshr, lineAddress);
        slot.set(mshr, wantedSlot);
        setTarget(mshr, 0, ticket | Ticket.REFILL, data);
        if (!Ticket.has(ticket, Outcome.BYPASS)) {
            filler.set(wantedSlot, mshr + 1);
        }
    }

    void addTarget(int mshr, int ticket, long data) {
        setTarget(mshr, (int) targets.get(mshr), ticket, data);
    }

    int allocatedCount() {
        return allocated.count();
    }

    int sentCount() {
        return sent.count();
    }

    public long addressToSend() {
        return address.get(sent.entry());
    }

    void markSent() {
        sent.step();
    }

    /** Whether the oldest MSHR has its line, and targets left. */
    boolean isServing() {
        return served.get() != 0;
    }

    /** Hands the next target of the oldest MSHR to the Data stage, and frees the MSHR with the last. */
    void serve(Latch stage) {
        int mshr = freed.entry();
        int target = (int) served.get();
        int ticket = (int) targetTicket.get(mshr, target);
        int filledSlot = (int) slot.get(mshr);
        stage.load(ticket, filledSlot, words.areCarried() ? targetData.get(mshr, target) : 0);
        if (target + 1 < targets.get(mshr)) {
            served.add(1);
            return;
        }
        served.set(0);
        freed.step();
        if (!Ticket.has(ticket, Outcome.BYPASS)) {
            filler.set(filledSlot, 0);
        }
    }

    private void setTarget(int mshr, int target, int ticket, long data) {
        targetTicket.set(mshr, target, (ticket & ~Ticket.POST) | Ticket.RESPOND);
        if (words.areCarried()) {
            targetData.set(mshr, target, data);
        }
        targets.set(mshr, target + 1);
    }
}
