package dev.tagline.bench;

import dev.tagline.cache.Stream;
import dev.tagline.catalogue.Catalogue;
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

/** Time and allocation per simulated cycle of the default cache's pipeline. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(CycleBenchmark.CYCLES)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class CycleBenchmark {
    static final int CYCLES = 1_000_000;

    @Param({"rand", "lru", "lfu", "srrip", "srrip-fp", "brrip", "drrip", "lirs"})
    public String policy;

    @Param("game")
    public String stream;

    @Param("false")
    public boolean checkData;

    private EndlessRun run;

    @Setup
    public void build() {
        Conditions conditions = checkData ? Conditions.DEFAULT.checkingData() : Conditions.DEFAULT;
        run = new EndlessRun(Catalogue.builtIn().parse(policy), Stream.named(stream), conditions);
    }

    @Benchmark
    public long cycle() {
        return run.run(CYCLES);
    }
}
