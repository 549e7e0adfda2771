package dev.tagline.pipeline;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Effects;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.Policy;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/**
 * What the tags and the policy make of the request in Decide.
 *
 * <p>The Verilog works this out in every cycle that the request stays there, from rows that were read ahead and
 * forwarded, and writes the rows when it leaves. Nothing else can touch them meanwhile, so here it is worked out and
 * written once, as the request enters, and held.
 */
public final class Decision {
    private final Cache cache;
    private final Geometry geometry;
    private final Register slot;
    private final Register victim;

    Decision(Registers registers, Cache cache) {
        this.cache = cache;
        geometry = cache.geometry();
        slot = registers.register("decide.slot", DataArray.slotBits(geometry));
        victim = registers.register("decide.victim", geometry.addressBits());
    }

    /** Performs an access on the tags and the policy, and returns the ticket with its outcome and its needs. */
    int make(int ticket, long address) {
        int write = ticket & Outcome.WRITE;
        int outcome = cache.access(address, write, 1);
        Effects effects = cache.effects();
        if (effects.way() == Policy.BYPASS) {
            return ticket | Outcome.BYPASS | (write == 0 ? Ticket.FETCH : Ticket.POST);
        }
        int through = cache.writePolicy().through() ? write * Ticket.POST : 0;
        slot.set((long) effects.set() * geometry.ways() + effects.way());
        if ((outcome & Outcome.HIT) != 0) {
            return ticket | Outcome.HIT | through;
        }
        victim.set(effects.victim());
        return ticket
                | (outcome & Outcome.WRITEBACK)
                | Ticket.FETCH
                | through
                | (outcome & Outcome.WRITEBACK) * (Ticket.POST / Outcome.WRITEBACK);
    }

    /** The slot that was hit or is to be filled. After a bypass it means nothing. */
    public int slot() {
        return (int) slot.get();
    }

    /** The address of the line that a miss evicts. */
    long victim() {
        return victim.get();
    }
}
