package dev.tagline.replay;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;

/**
 * What one design did on one trace.
 *
 * @param policy the policy's name with its keys
 * @param geometry with the address width that the trace needed
 * @param policyBits empty for the bound, which has no hardware
 * @param byMaster empty unless asked for
 * @param timeline empty unless asked for
 */
public record Result(
        String trace,
        String policy,
        Geometry geometry,
        WritePolicy writePolicy,
        Organisation organisation,
        OptionalLong policyBits,
        Counts counts,
        Map<String, Long> statistics,
        SortedMap<Integer, Counts> byMaster,
        List<Checkpoint> timeline) {

    /** The bytes that these counts, the whole run's or one master's, read from memory. */
    public long bytesRead(Counts part) {
        return (organisation.needsSizes(geometry) ? part.sectorsRead() : part.memoryReads())
                * organisation.sectorBytes(geometry);
    }

    /** The bytes that these counts wrote to memory. */
    public long bytesWritten(Counts part) {
        return (organisation.needsSizes(geometry) ? part.sectorsWritten() : part.memoryWrites(writePolicy))
                * organisation.sectorBytes(geometry);
    }

    public boolean isBound() {
        return policyBits.isEmpty();
    }
}
