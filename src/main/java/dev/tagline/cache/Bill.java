package dev.tagline.cache;

import dev.tagline.register.Declaration;
import java.util.List;

/**
 * The storage that a cache needs, read from its declarations.
 *
 * @param hostBytes the memory that modelling it takes
 */
public record Bill(Geometry geometry, List<Declaration> policy, List<Declaration> tags, long hostBytes) {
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
