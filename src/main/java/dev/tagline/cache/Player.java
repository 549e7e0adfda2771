package dev.tagline.cache;

import dev.tagline.register.Bits;
import dev.tagline.register.host.Vectors;
import dev.tagline.trace.Batch;
import org.jspecify.annotations.Nullable;

/** Plays batches through one cache, in a loop compiled for it, and widens the tags when an address needs that. */
public final class Player implements AutoCloseable {
    /** Until a loop is compiled its vectors are emulated, and fewer accesses do not repay that. */
    private static final long FEWEST_FOR_VECTORS = 10_000_000;

    private final OutcomeLog log;
    private Cache cache;
    private @Nullable AccessLoop loop;
    private long ownAccesses;
    private long expected;
    private long played;

    /** Takes over a cache, and closes it when it is closed itself. */
    public Player(Cache cache) {
        this.cache = cache;
        log = new OutcomeLog(cache.needsSizes);
    }

    /** Reads the loop's template now, for a caller that has time to spare. */
    public static void prepare() {
        AccessLoop.load();
    }

    /** The cache as it is now: wider addresses replace it. */
    public Cache cache() {
        return cache;
    }

    /** Says about how many accesses are to come, in each of how many caches. It decides only the speed. */
    public void expect(long accesses, int caches) {
        ownAccesses = accesses;
        expected = accesses < FEWEST_FOR_VECTORS ? 0 : (long) ((double) accesses * caches);
    }

    public void widenTo(int addressBits) {
        if (addressBits > cache.geometry().addressBits()) {
            cache = cache.widened(addressBits);
            loop = null;
        }
    }

    /** Performs some of a batch's accesses, and returns their outcomes, which the next batch overwrites. */
    public OutcomeLog play(Batch batch, int from, int to) {
        widenTo(Bits.toHold(batch.addressUnion()));
        if (loop == null) {
            loop = AccessLoop.of(cache, Math.max(batch.size(), ownAccesses), Vectors.suit(expected));
        }
        log.reserve(batch.addresses().length);
        loop.run(batch, log, from, to);
        played += to - from;
        if (expected < Vectors.WORTHWHILE_ACCESSES && played >= Vectors.WORTHWHILE_ACCESSES) {
            // The run has turned out long, so it starts again with vectors.
            expected = played;
            loop = null;
        }
        return log;
    }

    @Override
    public void close() {
        cache.close();
    }
}
