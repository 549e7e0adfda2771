package dev.tagline.cache;

import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.Plugins;
import dev.tagline.trace.Batch;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time per access of each policy in the default cache, through the loop and the counters that replay uses. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Stream.LENGTH)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PolicyBenchmark {
    @Param({
        "rand",
        "fifo",
        "lru",
        "mru",
        "plru",
        "lip",
        "bip",
        "dip",
        "nru",
        "srrip",
        "srrip-fp",
        "brrip",
        "drrip",
        "lfu",
        "lfu-star",
        "lfu-aging",
        "lfu-star-aging",
        "window-lfu",
        "2q",
        "2q-full",
        "lru-k",
        "lirs",
        "fbr",
        "rrip",
        "ship",
        "hawkeye",
        "mockingjay",
        "tagline"
    })
    public String policy;

    @Param({"game", "misses"})
    public String stream;

    private final Tally tally = new Tally();
    private Batch accesses;
    private Player player;

    @Setup
    public void build() {
        Cache cache = new Cache(Stream.CACHE, WritePolicy.DEFAULT, catalogue().parse(policy));
        accesses = Stream.named(stream).batch(cache);
        player = new Player(cache);
        player.expect(Long.MAX_VALUE, 1);
    }

    /** {@code -jvmArgsAppend -Dplugin=FILE.jar} adds a plug-in's policies. */
    private static Catalogue catalogue() {
        String jar = System.getProperty("plugin", "");
        return new Catalogue(jar.isEmpty() ? List.of() : Plugins.load(Path.of(jar)));
    }

    @Benchmark
    public Tally access() {
        tally.add(player.play(accesses, 0, Stream.LENGTH), 0, Stream.LENGTH);
        return tally;
    }
}
