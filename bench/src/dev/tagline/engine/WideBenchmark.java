package dev.tagline.engine;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.Player;
import dev.tagline.cache.Tally;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

/** Time per access of fully associative LRU in 65,536 lines and in ten times as many, beside that of 32 ways. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(WideBenchmark.LENGTH)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class WideBenchmark {
    static final int LENGTH = 4_000_000;
    private static final int LINE = 64;
    private static final ReadOptions COLUMNS = ReadOptions.defaults(LINE);

    /** Sets x ways. */
    @Param({"2048x32", "1x65536", "1x655360"})
    public String shape;

    /** "game" is the sample four times, at other addresses each time. "misses" has about four misses in five. */
    @Param({"game", "misses"})
    public String stream;

    private final Tally tally = new Tally();
    private final Batch accesses = new Batch(COLUMNS);
    private Supplier<OutcomeLog> run;

    @Setup
    public void build() {
        String[] sizes = shape.split("x", -1);
        Geometry geometry = new Geometry(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]), LINE, 48);
        if (stream.equals("game")) {
            repeatSample();
        } else {
            drawFrom(5 * geometry.sets() * geometry.ways());
        }
        PolicySpec lru = Catalogue.builtIn().parse("lru");
        if (Blueprint.isWide(geometry)) {
            var cache = new Blueprint(lru, geometry, WritePolicy.DEFAULT, Organisation.PLAIN, Prefetch.NONE, false);
            Driver driver = new Driver(new Controller(cache, COLUMNS, -1L, null, null));
            run = () -> driver.play(accesses, 0, LENGTH);
        } else {
            Player player = new Player(new Cache(geometry, WritePolicy.DEFAULT, lru));
            player.expect(Long.MAX_VALUE, 1);
            run = () -> player.play(accesses, 0, LENGTH);
        }
    }

    @Benchmark
    public Tally access() {
        tally.add(run.get(), 0, LENGTH);
        return tally;
    }

    /** Without the change of addresses, the whole sample would stay in the larger cache. */
    private void repeatSample() {
        for (long round = 0; accesses.size() < LENGTH; round++) {
            try (var reader = TraceReader.open(TraceSource.of(Path.of("traces/openarena-1m.txt.zst")), COLUMNS)) {
                for (Batch batch = reader.newBatch(); reader.next(batch); ) {
                    for (int i = 0; i < batch.size(); i++) {
                        accesses.add(batch.addresses()[i] + (round << 40), batch.writes()[i] == 1, 0, 0);
                    }
                }
            }
        }
    }

    private void drawFrom(int footprint) {
        var dice = new SplittableRandom(1);
        long[] lines = dice.longs(footprint, 0, 1L << 32).toArray();
        while (accesses.size() < LENGTH) {
            accesses.add(lines[dice.nextInt(footprint)] * LINE, dice.nextInt(3) == 0, 0, 0);
        }
    }
}
