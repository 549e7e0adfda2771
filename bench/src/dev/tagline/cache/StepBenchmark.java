package dev.tagline.cache;

import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.register.host.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The steps of an access, each alone, in a cache that the game sample has filled. The cache is a constant, as it is in
 * replay's loop. Its policy is srrip unless {@code -jvmArgsAppend -Dpolicy=NAME} names another.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Stream.LENGTH)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class StepBenchmark {
    private static final Geometry SHAPE = Stream.CACHE;
    private static final PolicySpec SPEC = Catalogue.builtIn().parse(System.getProperty("policy", "srrip"));

    /** Every policy that building the cache made. The last is the real one. */
    private static final List<Policy> BUILT = new ArrayList<>();

    private static final Cache CACHE = new Cache(SHAPE, WritePolicy.DEFAULT, wire -> {
        BUILT.add(SPEC.create(wire));
        return BUILT.get(BUILT.size() - 1);
    });
    private static final Policy POLICY = BUILT.get(BUILT.size() - 1);
    private static final Lookup LOOKUP = new Lookup(CACHE, Vectors.suit(Long.MAX_VALUE));

    private final long[] addresses = Stream.named("game").addresses();
    private final byte[] ways = new byte[Stream.LENGTH];

    public StepBenchmark() {
        for (int i = 0; i < addresses.length; i++) {
            CACHE.access(addresses[i], 0);
            ways[i] = (byte) Math.max(0, find(addresses[i]));
        }
    }

    @Benchmark
    public int tagMatch() {
        int sum = 0;
        for (long address : addresses) {
            sum += find(address);
        }
        return sum;
    }

    @Benchmark
    public int victimSearch() {
        int sum = 0;
        for (long address : addresses) {
            sum += POLICY.victim(SHAPE.set(address));
        }
        return sum;
    }

    @Benchmark
    public void updateOnHit() {
        for (int i = 0; i < addresses.length; i++) {
            CACHE.tags().orDirty(SHAPE.set(addresses[i]), ways[i], i & 1);
            POLICY.hit(SHAPE.set(addresses[i]), ways[i]);
        }
    }

    @Benchmark
    public void updateOnFill() {
        for (int i = 0; i < addresses.length; i++) {
            CACHE.tags().replace(SHAPE.set(addresses[i]), ways[i], SHAPE.tag(addresses[i]), i & 1);
            POLICY.fill(SHAPE.set(addresses[i]), ways[i]);
        }
    }

    private static int find(long address) {
        return LOOKUP.confirm(address, LOOKUP.guess(address));
    }
}
