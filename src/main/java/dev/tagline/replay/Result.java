package dev.tagline.replay;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.levels.LevelResult;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SortedMap;

/**
 * What one design did on one trace.
 *
 * @param geometry with the address width that the trace needed
 * @param policyBits empty for the bound, which has no hardware
 * @param byMaster empty unless asked for
 * @param timeline empty unless asked for
 * @param levels those in front, in their order
 * @param instructions those after the warm-up; empty if the trace counts none
 * @param intervals empty unless asked for
 */
public record Result(
        String trace,
        Design design,
        Geometry geometry,
        OptionalLong policyBits,
        Counts counts,
        Map<String, Long> statistics,
        SortedMap<Integer, Counts> byMaster,
        List<Checkpoint> timeline,
        List<LevelResult> levels,
        OptionalLong instructions,
        List<Interval> intervals) {
    /** The policy's name with its keys. */
    public String policy() {
        return design.policy().label();
    }

    public WritePolicy writePolicy() {
        return design.writePolicy();
    }

    public Organisation organisation() {
        return design.organisation();
    }

    /** What one interval adds up to. It has nothing that is kept only for the whole run, such as the levels' counts. */
    public Result during(Interval interval) {
        return new Result(
                trace,
                design,
                geometry,
                policyBits,
                interval.counts(),
                Map.of(),
                interval.byMaster(),
                List.of(),
                List.of(),
                interval.instructions(),
                List.of());
    }

    /** The misses of some counts per thousand instructions; empty without instructions. */
    public OptionalDouble mpki(Counts part) {
        return instructions.orElse(0) == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(1000.0 * part.misses() / instructions.getAsLong());
    }

    /** The bytes that these counts, the whole run's or one master's, read from memory. */
    public long bytesRead(Counts part) {
        return design.blueprint().bytesRead(part);
    }

    /** The bytes that these counts wrote to memory. */
    public long bytesWritten(Counts part) {
        return design.blueprint().bytesWritten(part);
    }

    public boolean isBound() {
        return policyBits.isEmpty();
    }
}
