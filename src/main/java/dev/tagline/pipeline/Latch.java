package dev.tagline.pipeline;

import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/** The registers between two stages. One of no width is left out. */
public final class Latch {
    private final Register ticket;
    private final Register place;
    private final Register data;
    private final boolean hasPlace;
    private final boolean hasData;

    Latch(Registers registers, String stage, int placeBits, Words words) {
        ticket = registers.register(stage + ".ticket", Ticket.BITS);
        place = registers.register(stage + ".place", placeBits);
        data = registers.register(stage + ".data", words.bits());
        hasPlace = placeBits > 0;
        hasData = words.areCarried();
    }

    public int ticket() {
        return (int) ticket.get();
    }

    /** An address in the stages up to Decide, and a slot of the data array after it. */
    public long place() {
        return hasPlace ? place.get() : 0;
    }

    public long data() {
        return hasData ? data.get() : 0;
    }

    void load(int nextTicket, long nextPlace, long nextData) {
        ticket.set(nextTicket);
        if (hasPlace) {
            place.set(nextPlace);
        }
        if (hasData) {
            data.set(nextData);
        }
    }

    void clear() {
        ticket.set(0);
    }
}
