package dev.tagline.pipeline;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/**
 * The miss status holding registers: one for each read from memory, with the requests that wait for it, its targets.
 * Memory answers in order, so they form a queue.
 *
 * <p>Several MSHRs can be bound for one slot. A request joins the newest, so all that use a slot are served in order. An
 * MSHR that only keeps such a place in the queue reads no sector, and memory never hears of it.
 */
public final class Mshrs {
    static final int NONE = -1;

    final Debts debts;

    private final int depth;
    private final boolean detaches;
    private final boolean inRanges;
    private final boolean mayReadNothing;
    private final Pointer allocated;
    private final Pointer sent;
    private final Pointer freed;
    private final Register served;
    private final Ram address;
    private final Ram sectors;
    private final Ram slot;
    private final Ram targets;
    private final Ram targetTicket;

    /** For each slot, one more than the newest MSHR that is bound for it: the host's stand-in for a comparator per MSHR. */
    private final Ram filler;

    Mshrs(Registers registers, Cache cache, Timing timing) {
        Geometry geometry = cache.geometry();
        depth = timing.mshrs();
        detaches = timing.detaches();
        inRanges = cache.organisation().needsSizes(geometry);
        mayReadNothing = detaches && cache.organisation().partialFetch();
        int rows = Pointer.rows(depth);
        int perLine = cache.organisation().sectors(geometry);
        allocated = new Pointer(registers, "mshr.allocated", depth);
        sent = new Pointer(registers, "mshr.sent", depth);
        freed = new Pointer(registers, "mshr.freed", depth);
        served = registers.register("mshr.served", Bits.toHold(Timing.TARGETS - 1));
        address = registers.ram("mshr.address", rows, geometry.addressBits());
        sectors = registers.ram("mshr.sectors", rows, perLine);
        slot = registers.ram("mshr.slot", rows, DataArray.slotBits(geometry));
        targets = registers.ram("mshr.targets", rows, Bits.toHold(Timing.TARGETS));
        targetTicket = registers.ram("mshr.target.ticket", rows, Timing.TARGETS, Ticket.BITS);
        debts = new Debts(registers, rows, perLine);
        filler = registers.aids().ram("mshr.filler", DataArray.slots(geometry), Bits.toHold(rows));
    }

    public int used() {
        return allocated.aheadOf(freed);
    }

    boolean isFull() {
        return used() == depth;
    }

    /** The newest MSHR that is bound for a slot, or {@link #NONE}. */
    int filling(int wantedSlot) {
        return (int) filler.get(wantedSlot) - 1;
    }

    boolean hasRoomIn(int mshr) {
        return targets.get(mshr) < Timing.TARGETS;
    }

    /** Takes an MSHR for a miss, which becomes its first target. */
    void allocate(int ticket, long lineAddress, long wantedSectors, int wantedSlot) {
        int mshr = allocated.entry();
        allocated.step();
        address.set(mshr, lineAddress);
        slot.set(mshr, wantedSlot);
        if (inRanges) {
            sectors.set(mshr, wantedSectors);
        }
        setTarget(mshr, 0, ticket | (wantedSectors != 0 ? Ticket.REFILL : 0));
        if (Ticket.has(ticket, Ticket.HAS_SLOT)) {
            filler.set(wantedSlot, mshr + 1);
        }
    }

    void addTarget(int mshr, int ticket) {
        setTarget(mshr, (int) targets.get(mshr), ticket);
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

    public long sectorsToSend() {
        return inRanges ? sectors.get(sent.entry()) : 1;
    }

    boolean sendsNothing() {
        return mayReadNothing && sectorsToSend() == 0;
    }

    void markSent() {
        sent.step();
    }

    /** Whether the oldest MSHR has work left that needs nothing from memory. */
    boolean isServing() {
        return served.get() != 0 || isPaying() || (mayReadNothing && sent.aheadOf(freed) > 0 && oldestSectors() == 0);
    }

    /** Whether that work is the write-back that it owes. */
    boolean isPaying() {
        return detaches && debts.isPaying();
    }

    int oldestSlot() {
        return (int) slot.get(freed.entry());
    }

    long oldestSectors() {
        return inRanges ? sectors.get(freed.entry()) : 1;
    }

    /** Returns the next target of the oldest MSHR. With the last, the MSHR is free unless it owes a write-back. */
    int serve() {
        int mshr = freed.entry();
        int target = (int) served.get();
        int ticket = (int) targetTicket.get(mshr, target);
        if (target + 1 < targets.get(mshr)) {
            served.add(1);
            return ticket;
        }
        served.set(0);
        if (detaches && debts.of(mshr) != 0) {
            debts.startPaying();
            return ticket;
        }
        int filledSlot = oldestSlot();
        if (filling(filledSlot) == mshr) {
            filler.set(filledSlot, 0);
        }
        freed.step();
        return ticket;
    }

    /** Queues the write-back that the oldest MSHR owes, and frees it. */
    void pay(WritebackBuffer buffer) {
        int mshr = freed.entry();
        buffer.reserveVictim(address.get(mshr), debts.of(mshr), allocatedCount());
        debts.finishPaying(mshr, address.get(mshr));
        freed.step();
    }

    private void setTarget(int mshr, int target, int ticket) {
        targetTicket.set(mshr, target, (ticket & ~Ticket.POST) | Ticket.RESPOND);
        targets.set(mshr, target + 1);
    }
}
