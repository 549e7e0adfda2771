package dev.tagline.cache;

import dev.tagline.register.Declaration;
import dev.tagline.trace.ReadOptions;
import java.util.List;
import java.util.Set;

/**
 * The storage that a cache needs, read from its declarations.
 *
 * @param requestFields what the policy asked to see of each request
 * @param hostBytes the memory that modelling it takes
 */
public record Bill(
        Geometry geometry,
        List<Declaration> policy,
        List<Declaration> tags,
        Set<Request.Field> requestFields,
        long hostBytes) {
    /** The options, with the columns that the policy asked to see. A trace that lacks one is refused by this name. */
    public ReadOptions withRequestColumns(ReadOptions options, String policyLabel) {
        ReadOptions all = requestFields.contains(Request.Field.KIND) ? options.withKindColumn() : options;
        all = requestFields.contains(Request.Field.MASTER) ? all.demandingMasters(policyLabel) : all;
        return requestFields.contains(Request.Field.PC) ? all.demandingPcs(policyLabel) : all;
    }

    public long policyBits() {
        return sum(policy);
    }

    /** Valid and dirty bits included. */
    public long tagBits() {
        return sum(tags);
    }

    public long dataBits() {
        return geometry.sizeBytes() * Byte.SIZE;
    }

    public long totalBits() {
        return policyBits() + tagBits() + dataBits();
    }

    private static long sum(List<Declaration> declarations) {
        long bits = 0;
        for (Declaration declaration : declarations) {
            bits += declaration.bits();
        }
        return bits;
    }
}
