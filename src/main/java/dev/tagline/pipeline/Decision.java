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
    private final Payloads payloads;
    private final boolean inRanges;
    private final Register slot;
    private final Register victim;
    private final Register fetched;
    private final Register writtenBack;

    Decision(Registers registers, Cache cache, Payloads payloads) {
        this.cache = cache;
        this.payloads = payloads;
        geometry = cache.geometry();
        inRanges = cache.organisation().needsSizes(geometry);
        int sectors = cache.organisation().sectors(geometry);
        slot = registers.register("decide.slot", DataArray.slotBits(geometry));
        victim = registers.register("decide.victim", geometry.addressBits());
        fetched = registers.register("decide.fetched", sectors);
        writtenBack = registers.register("decide.written_back", sectors);
    }

    /** Performs an access on the tags and the policy, and returns the ticket with its outcome and its needs. */
    int make(int ticket) {
        int outcome = payloads.perform(ticket, cache);
        Effects effects = cache.effects();
        int write = ticket & Outcome.WRITE;
        int decided = ticket | Ticket.outcome(outcome) | (effects.fetched() != 0 ? Ticket.FETCH : 0);
        if (inRanges) {
            fetched.set(effects.fetched());
            writtenBack.set(effects.writtenBack());
        }
        if (cache.writePolicy().through() || Ticket.has(outcome, Outcome.BYPASS)) {
            decided |= write * Ticket.POST;
        }
        if (effects.way() == Policy.BYPASS) {
            return decided;
        }
        slot.set((long) effects.set() * geometry.ways() + effects.way());
        if (Ticket.has(outcome, Outcome.HIT | Outcome.SECTOR_MISS)) {
            return decided | Ticket.HAS_SLOT;
        }
        victim.set(effects.victim());
        int writesBack = (outcome & Outcome.WRITEBACK) / Outcome.WRITEBACK;
        return decided | Ticket.HAS_SLOT | Ticket.REPLACES | writesBack * Ticket.POST;
    }

    /** The slot that holds the request's line, if one does. */
    public int slot() {
        return (int) slot.get();
    }

    /** The address of the line that a miss evicts. */
    long victim() {
        return victim.get();
    }

    /** The sectors to read from memory, for a request that takes an MSHR. */
    long fetched() {
        return inRanges ? fetched.get() : 1;
    }

    /** The dirty sectors of a victim that is written back. */
    long writtenBack() {
        return inRanges ? writtenBack.get() : 1;
    }
}
