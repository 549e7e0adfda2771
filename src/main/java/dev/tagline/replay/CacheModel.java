package dev.tagline.replay;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.PolicyType;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.common.Api;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.CacheKeys;
import dev.tagline.engine.Figure;
import dev.tagline.levels.Front;
import dev.tagline.levels.LevelResult;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Collector;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One cache, perhaps with levels in front, driven by your own program on one thread at a time. Its registers are off
 * the heap, so close it; its counts can still be read afterwards. An address wider than the geometry's widens the tags.
 *
 * <p>An access returns whether it hit. With levels in front, that means that nothing it caused missed in this cache.
 */
@Api
public final class CacheModel implements AutoCloseable {
    private static final int MOST_BYTES = 1 << 16;

    private final Blueprint cache;
    private final Chain chain;
    private boolean knowsSender;
    private int master;
    private long pc;
    private long instructions;
    private boolean closed;

    /** Adds the options of {@code tagline replay} to a cache. They are checked together, by {@link #build}. */
    @Api
    public static final class Builder {
        private final Geometry geometry;
        private final String policy;
        private final List<PolicyType> ownPolicies;
        private final Map<String, String> options = new HashMap<>();
        private final Map<String, String> levels = new HashMap<>();

        private Builder(Geometry geometry, WritePolicy writePolicy, String policy, List<PolicyType> ownPolicies) {
            this.geometry = geometry;
            this.policy = policy;
            this.ownPolicies = ownPolicies;
            if (writePolicy.through()) {
                options.put("write-through", "");
            }
            if (!writePolicy.allocate()) {
                options.put("no-write-allocate", "");
            }
        }

        /** {@code --sector}: the unit of valid bits, dirty bits and transfers. */
        public Builder sector(int bytes) {
            return with("sector", Integer.toString(bytes));
        }

        /** {@code --write-fetch partial}: a write does not fetch a sector that it covers wholly. */
        public Builder partialWriteFetch() {
            return with("write-fetch", "partial");
        }

        /** {@code --index xor}: the set is a hash of the whole line number. */
        public Builder xorIndex() {
            return with("index", "xor");
        }

        /**
         * {@code --prefetch} and {@code --prefetch-distance}.
         *
         * @param when {@code always}, {@code miss} or {@code tagged}
         * @param distance in sectors, from 1
         */
        public Builder prefetch(String when, int distance) {
            return with("prefetch", when).with("prefetch-distance", Integer.toString(distance));
        }

        /** {@code --classify}: counts compulsory, capacity and conflict misses. */
        public Builder classify() {
            return with("classify", "");
        }

        /**
         * A level in front.
         *
         * @param name {@code l1}, {@code l1i}, {@code l1d} or {@code l2}
         * @param level as on the command line, such as {@code 32K,ways=4,write-through}
         */
        public Builder level(String name, String level) {
            if (!Front.NAMES.contains(name)) {
                throw new BadInputException(
                        "a level is one of " + String.join(", ", Front.NAMES) + ", not " + Text.quoted(name));
            }
            levels.put(name, level);
            return this;
        }

        /**
         * An empty cache.
         *
         * @throws BadInputException if a policy or an option is wrong, or does not suit the others
         */
        public CacheModel build() {
            Catalogue catalogue = new Catalogue(ownPolicies);
            return new CacheModel(
                    new CacheKeys(options).blueprint(catalogue.parse(policy), geometry),
                    Front.parse(levels, catalogue));
        }

        private Builder with(String option, String value) {
            options.put(option, value);
            return this;
        }
    }

    private CacheModel(Blueprint cache, Front front) {
        this.cache = cache;
        chain = new Chain(cache, front);
        knowsSender = !chain.entering().wantMasters() && !chain.entering().wantPcs();
    }

    /**
     * An empty cache.
     *
     * @param policy as on the command line, such as {@code drrip:m=2}; any but {@code opt}
     * @param ownPolicies policies of your own that it may name
     * @throws BadInputException if the policy is unknown, has a bad key, or does not suit the geometry
     */
    public static CacheModel of(Geometry geometry, WritePolicy writePolicy, String policy, PolicyType... ownPolicies) {
        return builder(geometry, writePolicy, policy, ownPolicies).build();
    }

    /** The cache that {@link #of} would give, for more options to be added. */
    public static Builder builder(
            Geometry geometry, WritePolicy writePolicy, String policy, PolicyType... ownPolicies) {
        return new Builder(geometry, writePolicy, policy, List.of(ownPolicies));
    }

    /** Reads an unsigned byte address, and returns whether it hit. */
    public boolean read(long address) {
        return access(address, Purpose.READ, 1);
    }

    /** Writes an unsigned byte address, and returns whether it hit. */
    public boolean write(long address) {
        return access(address, Purpose.WRITE, 1);
    }

    /** Reads 1 to 65,536 bytes, in an access for each line that they lie in, and returns whether all hit. */
    public boolean read(long address, int bytes) {
        return access(address, Purpose.READ, bytes);
    }

    /** As {@link #read(long, int)}, for a write. */
    public boolean write(long address, int bytes) {
        return access(address, Purpose.WRITE, bytes);
    }

    /** As {@link #read(long, int)}, for the fetch of one instruction. */
    public boolean fetch(long address, int bytes) {
        boolean hit = access(address, Purpose.FETCH, bytes);
        instructions++;
        return hit;
    }

    /** Names the bus master and the instruction behind the accesses that follow, as a policy may need. Returns this. */
    public CacheModel from(int masterId, long instructionAddress) {
        master = masterId;
        pc = instructionAddress;
        knowsSender = true;
        return this;
    }

    /**
     * Performs every access of a trace file, in any format and compression that {@code tagline replay} detects.
     *
     * @return notes on what the file held besides accesses, such as skipped instruction fetches
     * @throws BadInputException if the file is missing or bad; some of its accesses may have been counted by then
     */
    public List<String> replay(Path trace) {
        refuseIfClosed();
        try (TraceReader reader =
                TraceReader.open(TraceSource.of(trace), chain.entering().withInstructions())) {
            for (Batch batch = reader.newBatch(); reader.next(batch); ) {
                chain.play(batch);
            }
            instructions += reader.instructions();
            return reader.notes();
        }
    }

    /** The reads and writes so far. With levels in front, those that reached this cache. */
    public long accesses() {
        return chain.counts().accesses();
    }

    /** The accesses that found their line, and every sector that they touch. */
    public long hits() {
        return chain.counts().hits();
    }

    /** Hits per access, from 0 to 1; 0 before the first access. */
    public double hitRate() {
        return chain.counts().hitRate();
    }

    /** The evictions of dirty lines. */
    public long writebacks() {
        return chain.counts().writebacks();
    }

    /** The misses that filled no line. */
    public long bypasses() {
        return chain.counts().bypasses();
    }

    /**
     * The counts so far, under the names of {@code tagline replay}'s columns: {@code accesses}, {@code misses}, {@code
     * evictions}, {@code writebacks}, {@code memory_read_bytes}, {@code memory_write_bytes} and {@code instructions};
     * those that an option adds, such as {@code conflict}; and each level's, such as {@code l1d_misses}.
     */
    public Map<String, Long> counts() {
        Counts counts = chain.counts();
        Map<String, Long> named = new LinkedHashMap<>(Figure.named("", cache, counts));
        named.put("memory_read_bytes", cache.bytesRead(counts));
        named.put("memory_write_bytes", cache.bytesWritten(counts));
        named.put("instructions", instructions);
        for (LevelResult level : chain.levels()) {
            named.putAll(level.columns(level.counts()));
        }
        return Collections.unmodifiableMap(named);
    }

    /** The sum of the policy's registers. */
    public long policyBits() {
        return chain.bill().policyBits();
    }

    /** Frees the registers. */
    @Override
    public void close() {
        closed = true;
        chain.close();
    }

    private boolean access(long address, int kind, int bytes) {
        refuseIfClosed();
        if (!knowsSender) {
            throw new BadInputException("a policy asks for each access's master or PC; name them with from() first");
        }
        if (bytes < 1 || bytes > MOST_BYTES || Collector.wraps(address, bytes)) {
            throw new BadInputException("an access covers 1 to " + Text.count(MOST_BYTES, "byte")
                    + " that end by the last address, not " + bytes + " from 0x" + Long.toHexString(address));
        }
        return chain.access(address, kind, bytes, master, pc);
    }

    private void refuseIfClosed() {
        if (closed) {
            throw new IllegalStateException("the cache is closed");
        }
    }
}
