package dev.tagline.cache;

import dev.tagline.catalogue.Catalogue;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One pass over a whole trace that is already in memory, as a yardstick in C would make it. JMH's {@code -opi} with the
 * number of records turns the time into that of an access; bench/race-policies does so.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
public class TraceBenchmark {
    private static final String SECTORED = "-sectored";

    @Param("traces/openarena-1m.txt.zst")
    public String trace;

    /** A policy in the default cache; with "-sectored", under {@code --line 128 --sector 32 --index xor}. */
    @Param({"srrip", "srrip" + SECTORED})
    public String design;

    private final List<Batch> batches = new ArrayList<>();
    private final Tally tally = new Tally();
    private Player player;

    @Setup
    public void read() {
        boolean sectored = design.endsWith(SECTORED);
        Geometry geometry = sectored ? Geometry.of(Stream.CACHE.sizeBytes(), 128, Stream.CACHE.ways()) : Stream.CACHE;
        Organisation organisation = sectored ? new Organisation(32, false, true) : Organisation.PLAIN;
        player = new Player(new Cache(
                geometry, WritePolicy.DEFAULT, organisation, Catalogue.builtIn().parse(design.replace(SECTORED, ""))));
        player.expect(Long.MAX_VALUE, 1);
        ReadOptions options = ReadOptions.defaults(geometry.lineBytes());
        try (var reader = TraceReader.open(TraceSource.of(Path.of(trace)), sectored ? options.withSizes() : options)) {
            for (Batch batch = reader.newBatch(); reader.next(batch); batch = reader.newBatch()) {
                batches.add(batch);
            }
        }
    }

    @Benchmark
    public Tally pass() {
        for (Batch batch : batches) {
            tally.add(player.play(batch, 0, batch.size()), 0, batch.size());
        }
        return tally;
    }
}
