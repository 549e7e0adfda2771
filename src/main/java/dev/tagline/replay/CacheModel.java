package dev.tagline.replay;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.Player;
import dev.tagline.cache.PolicyType;
import dev.tagline.cache.Tally;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.common.Api;
import dev.tagline.common.BadInputException;
import dev.tagline.register.Bits;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.nio.file.Path;
import java.util.List;

/**
 * One cache, driven by your own program on one thread at a time. Its registers are off the heap, so close it; its
 * counts can still be read afterwards. An address wider than the geometry's widens the tags.
 */
@Api
public final class CacheModel implements AutoCloseable {
    private final Tally tally = new Tally();
    private final Player player;
    private boolean closed;

    private CacheModel(Cache cache) {
        player = new Player(cache);
    }

    /**
     * An empty cache.
     *
     * @param policy as on the command line, such as {@code drrip:m=2}; any but {@code opt}
     * @param ownPolicies policies of your own that it may name
     * @throws BadInputException if the policy is unknown, has a bad key, or does not suit the geometry
     */
    public static CacheModel of(Geometry geometry, WritePolicy writePolicy, String policy, PolicyType... ownPolicies) {
        return new CacheModel(new Cache(geometry, writePolicy, new Catalogue(List.of(ownPolicies)).parse(policy)));
    }

    /** Reads an unsigned byte address, and returns whether it hit. */
    public boolean read(long address) {
        return access(address, 0);
    }

    /** Writes an unsigned byte address, and returns whether it hit. */
    public boolean write(long address) {
        return access(address, 1);
    }

    /**
     * Performs every access of a trace file, in any format and compression that {@code tagline replay} detects.
     *
     * @return notes on what the file held besides accesses, such as skipped instruction fetches
     * @throws BadInputException if the file is missing or bad; some of its accesses may have been counted by then
     */
    public List<String> replay(Path trace) {
        ReadOptions options = player.cache()
                .bill()
                .withRequestColumns(
                        ReadOptions.defaults(player.cache().geometry().lineBytes()));
        try (TraceReader reader = TraceReader.open(TraceSource.of(trace), options)) {
            Batch batch = reader.newBatch();

            while (reader.next(batch)) {
                makeRoomFor(batch.addressUnion());
                tally.add(player.play(batch, 0, batch.size()), 0, batch.size());
            }
            return reader.notes();
        }
    }

    /** The reads and writes so far. */
    public long accesses() {
        return tally.counts().accesses();
    }

    /** The accesses that found their line. */
    public long hits() {
        return tally.counts().hits();
    }

    /** Hits per access, from 0 to 1; 0 before the first access. */
    public double hitRate() {
        return tally.counts().hitRate();
    }

    /** The evictions of dirty lines. */
    public long writebacks() {
        return tally.counts().writebacks();
    }

    /** The misses that filled no line. */
    public long bypasses() {
        return tally.counts().bypasses();
    }

    /** The sum of the policy's registers. */
    public long policyBits() {
        return player.cache().bill().policyBits();
    }

    /** Frees the registers. */
    @Override
    public void close() {
        closed = true;
        player.close();
    }

    private boolean access(long address, int write) {
        makeRoomFor(address);
        player.cache().present(write, 0, 0);
        int outcome = player.cache().access(address, write);
        tally.add(outcome);
        return (outcome & Outcome.HIT) != 0;
    }

    private void makeRoomFor(long address) {
        if (closed) {
            throw new IllegalStateException("the cache is closed");
        }
        player.widenTo(Bits.toHold(address));
    }
}
