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
import dev.tagline.register.Bits;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;

/**
 * One cache to try.
 *
 * @param addressWidthFixed whether an address wider than the geometry's is an error, and not a reason to widen the tags
 */
public record Design(
        PolicySpec policy,
        Geometry geometry,
        WritePolicy writePolicy,
        Organisation organisation,
        boolean addressWidthFixed) {
    /** An empty cache of this design, with tags for addresses of this width. */
    public Cache build(int addressBits) {
        return new Cache(geometry.withAddressBits(addressBits), writePolicy, organisation, policy);
    }

    /** Refuses {@code opt}, and a policy or an organisation that does not suit the geometry. */
    public Bill bill() {
        return Cache.bill(geometry, organisation, policy);
    }

    /** The options, with every column that this design reads. */
    public ReadOptions withColumns(ReadOptions options) {
        ReadOptions sized = organisation.needsSizes(geometry) ? options.withSizes() : options;
        return policy.isBound() ? sized : bill().withRequestColumns(sized);
    }

    /** The address width that a batch needs, and at least the geometry's. Refuses one that the design does not allow. */
    int addressBitsFor(Batch batch, String trace) {
        int needed = Bits.toHold(batch.addressUnion());
        if (needed > geometry.addressBits() && addressWidthFixed) {
            int first = 0;
            while (batch.addresses()[first] >>> geometry.addressBits() == 0) {
                first++;
            }
            long address = batch.addresses()[first];
            throw new BadInputException(Text.escaped(trace) + ": the address 0x" + Long.toHexString(address) + " has "
                    + Bits.toHold(address) + " bits, and --address-bits is " + geometry.addressBits()
                    + "; raise it or leave it out");
        }
        return Math.max(needed, geometry.addressBits());
    }

    /** The host memory that the cache's registers take. */
    public long hostBytes() {
        return policy.isBound() ? Belady.hostBytes(geometry) : bill().hostBytes();
    }
}
