package dev.tagline.sweep;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.replay.Result;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A result as it is stored: the names of the components, those of {@link Counts} too, are the names in the file. It
 * does not name its trace, so it still serves when the trace is moved.
 */
record SavedResult(
        String key,
        int addressBits,
        @Nullable Long policyBits,
        Counts counts,
        Map<String, Long> statistics,
        Map<Integer, Counts> masters) {
    static SavedResult of(String key, Result result) {
        return new SavedResult(
                key,
                result.geometry().addressBits(),
                result.isBound() ? null : result.policyBits().getAsLong(),
                result.counts(),
                new TreeMap<>(result.statistics()),
                result.byMaster());
    }

    Result at(Plan.Point point, Plan plan) {
        return new Result(
                point.trace(),
                point.policy(),
                Geometry.of(point.size(), point.line(), point.ways()).withAddressBits(addressBits),
                new WritePolicy(plan.writeThrough(), plan.writeAllocate()),
                Organisation.PLAIN,
                policyBits == null ? OptionalLong.empty() : OptionalLong.of(policyBits),
                counts,
                statistics,
                new TreeMap<>(masters),
                List.of());
    }
}
