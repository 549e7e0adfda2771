package dev.tagline.replay;

import dev.tagline.analysis.Belady;
import dev.tagline.cache.Bill;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.levels.Front;
import dev.tagline.register.Bits;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;

/**
 * One cache to try, and the levels in front of it.
 *
 * @param addressWidthFixed whether an address wider than the geometry's is an error, and not a reason to widen the tags
 */
public record Design(Blueprint blueprint, Front front, boolean addressWidthFixed) {
    public PolicySpec policy() {
        return blueprint.policy();
    }

    public Geometry geometry() {
        return blueprint.geometry();
    }

    public WritePolicy writePolicy() {
        return blueprint.writePolicy();
    }

    public Organisation organisation() {
        return blueprint.organisation();
    }

    /** An empty cache of this design, which must be {@link Blueprint#isPlain plain}, for addresses of this width. */
    public Cache build(int addressBits) {
        return new Cache(geometry().withAddressBits(addressBits), writePolicy(), organisation(), policy());
    }

    /** Refuses {@code opt}, and a policy or an organisation that does not suit the geometry. */
    public Bill bill() {
        return blueprint.bill();
    }

    /** The options, with every column that this design reads. */
    public ReadOptions withColumns(ReadOptions options) {
        return blueprint.withColumns(options);
    }

    /** The address width that a batch needs, and at least the geometry's. Refuses one that the design does not allow. */
    public int addressBitsFor(Batch batch, String trace) {
        int planned = geometry().addressBits();
        int needed = Bits.toHold(batch.addressUnion());
        if (needed > planned && addressWidthFixed) {
            int first = 0;
            while (batch.addresses()[first] >>> planned == 0) {
                first++;
            }
            long address = batch.addresses()[first];
            throw new BadInputException(Text.escaped(trace) + ": the address 0x" + Long.toHexString(address) + " has "
                    + Bits.toHold(address) + " bits, and --address-bits is " + planned
                    + "; raise it or leave it out");
        }
        return Math.max(needed, planned);
    }

    /** The host memory that the cache takes, without the levels in front. */
    public long hostBytes() {
        return policy().isBound() ? Belady.hostBytes(blueprint) : blueprint.hostBytes();
    }
}
