package dev.tagline.trace;

import dev.tagline.cache.Stream;
import dev.tagline.trace.input.Compression;
import dev.tagline.trace.text.format.GameFormat;
import dev.tagline.trace.write.Conversion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Reads copies of the game sample from one uncompressed file into batches, on one thread. Opening the file, detecting
 * its format and checking its checksums are all in the time.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ReadBenchmark.COPIES * Stream.LENGTH)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class ReadBenchmark {
    /** The shortest of the traces that Tagline is made for. */
    static final int COPIES = 20;

    private static final Path SAMPLE = Path.of("traces/openarena-1m.txt.zst");
    private static final ReadOptions OPTIONS = ReadOptions.defaults(Stream.CACHE.lineBytes());

    @Param({"game", "din", "packed"})
    public String format = "";

    /** Only addresses and writes, as in a replay. */
    private final Batch batch = new Batch(ReadOptions.defaults(64));

    private Path file = SAMPLE;

    @Setup
    public void writeCopy() throws IOException {
        file = Files.createTempFile("tagline-", "." + format);
        try (var out = Files.newOutputStream(file)) {
            for (int copy = 0; copy < COPIES; copy++) {
                try (var text = Compression.ZSTD.decompress(Files.newInputStream(SAMPLE))) {
                    text.transferTo(out);
                }
            }
        }
        if (!format.equals(GameFormat.NAME)) {
            Path game = file;
            file = Files.createTempFile("tagline-", "." + format);
            try (var out = Files.newOutputStream(file);
                    var conversion = new Conversion(TraceSource.of(game), OPTIONS, format)) {
                conversion.writeTo(out);
            }
            Files.delete(game);
        }
    }

    @TearDown
    public void deleteCopy() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public void read(Blackhole sink) {
        int accesses = 0;
        try (var reader = TraceReader.open(TraceSource.of(file), OPTIONS)) {
            while (reader.next(batch)) {
                accesses += batch.size();
                sink.consume(batch);
            }
        }
        if (accesses != COPIES * Stream.LENGTH) {
            throw new IllegalStateException("the time per access assumes a million to a copy, not " + accesses);
        }
    }
}
