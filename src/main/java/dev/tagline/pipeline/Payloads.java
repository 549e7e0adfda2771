package dev.tagline.pipeline;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.Request.Field;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;
import dev.tagline.trace.Purpose;
import java.util.Set;

/**
 * All that a request brings besides its {@link Ticket}, and the data of its response. The Verilog passes these from latch
 * to latch. The host stores them once, under the request's id, which no other request has until this one is answered.
 */
public final class Payloads {
    private final Words words;
    private final boolean hasKind;
    private final boolean hasMaster;
    private final boolean hasPc;

    private final Ram address;
    private final Ram length;
    private final Ram kind;
    private final Ram master;
    private final Ram pc;
    private final Ram data;

    /** The whole outcome, with the sectors that it moved. No port carries those. */
    private final Ram outcome;

    Payloads(Registers registers, Cache cache, int ids, Words words) {
        Geometry geometry = cache.geometry();
        Set<Field> fields = cache.bill().requestFields();
        this.words = words;
        hasKind = fields.contains(Field.KIND);
        hasMaster = fields.contains(Field.MASTER);
        hasPc = fields.contains(Field.PC);
        address = registers.ram("request.address", ids, geometry.addressBits());
        length = registers.ram("request.length", ids, words.inRanges() ? Bits.toHold(geometry.lineBytes() - 1) : 0);
        kind = registers.ram("request.kind", ids, hasKind ? Purpose.BITS : 0);
        master = registers.ram("request.master", ids, hasMaster ? Integer.SIZE : 0);
        pc = registers.ram("request.pc", ids, hasPc ? Long.SIZE : 0);
        data = registers.ram("request.data", ids, words.perRequest(), words.bits());
        outcome = registers.aids().ram("request.outcome", ids, Integer.SIZE);
    }

    /** Takes what is on the request channel. */
    void store(RequestPort port) {
        int id = Ticket.id(port.ticket());
        address.set(id, port.address());
        if (words.inRanges()) {
            length.set(id, port.length());
        }
        if (hasKind) {
            kind.set(id, port.kind());
        }
        if (hasMaster) {
            master.set(id, port.master());
        }
        if (hasPc) {
            pc.set(id, port.pc());
        }
        if (words.areCarried()) {
            storeData(id, port);
        }
    }

    /** Performs a request on the tags and the policy, and returns its {@link Outcome}. */
    int perform(int ticket, Cache cache) {
        int id = Ticket.id(ticket);
        cache.present(hasKind ? (int) kind.get(id) : 0, hasMaster ? (int) master.get(id) : 0, hasPc ? pc.get(id) : 0);
        int whole = cache.access(address.get(id), ticket & Outcome.WRITE, length(ticket) + 1);
        if (words.inRanges()) {
            outcome.set(id, whole);
        }
        return whole;
    }

    /** The {@link Outcome} of a request that has been decided. */
    public int outcome(int ticket) {
        return words.inRanges() ? (int) outcome.get(Ticket.id(ticket)) : Ticket.outcome(ticket);
    }

    public long address(int ticket) {
        return address.get(Ticket.id(ticket));
    }

    /** See {@link Words#span}. */
    public int span(int ticket) {
        return words.span(address(ticket), length(ticket));
    }

    /** A word of a request's line, of which only the bits in its span mean anything. */
    public long data(int ticket, int word) {
        return data.get(Ticket.id(ticket), words.onPort(word));
    }

    void setData(int ticket, int word, long value) {
        data.set(Ticket.id(ticket), words.onPort(word), value);
    }

    private int length(int ticket) {
        return words.inRanges() ? (int) length.get(Ticket.id(ticket)) : 0;
    }

    private void storeData(int id, RequestPort port) {
        if (!words.inRanges()) {
            data.set(id, 0, port.data(0));
            return;
        }
        int span = words.span(port.address(), port.length());
        for (int word = words.first(span); word <= words.last(span); word++) {
            data.set(id, word, port.data(word));
        }
    }
}
