package dev.tagline.cache;

import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** A million accesses, in memory, for the default cache. */
public record Stream(long[] addresses, byte[] writes) {
    public static final int LENGTH = 1_000_000;
    public static final Geometry CACHE = Geometry.of(4 << 20, 64, 32);

    /** "game" is the sample; "misses" has four misses in five; anything else names a trace file. */
    public static Stream named(String name) {
        return switch (name) {
            case "game" -> read(Path.of("traces/openarena-1m.txt.zst"));
            case "misses" -> mostlyMisses();
            default -> read(Path.of(name));
        };
    }

    /** The accesses as a reader would give them to this cache: 64 bytes each, from one master and one instruction. */
    public Batch batch(Cache cache) {
        Batch batch = new Batch(
                cache.bill().withRequestColumns(ReadOptions.defaults(1).withSizes(), "the policy"));
        for (int i = 0; i < LENGTH; i++) {
            batch.add(addresses[i], writes[i], 0, 0, Addressing.BURST_BYTES, 0);
        }
        return batch;
    }

    private static Stream read(Path trace) {
        Stream stream = new Stream(new long[LENGTH], new byte[LENGTH]);
        int length = 0;
        try (var reader = TraceReader.open(
                TraceSource.of(trace), ReadOptions.defaults(CACHE.lineBytes()).withLimit(LENGTH))) {
            for (Batch batch = reader.newBatch(); reader.next(batch); length += batch.size()) {
                System.arraycopy(batch.addresses(), 0, stream.addresses, length, batch.size());
                System.arraycopy(batch.writes(), 0, stream.writes, length, batch.size());
            }
        }
        if (length < LENGTH) {
            throw new IllegalArgumentException(trace + " has fewer than a million accesses");
        }
        return stream;
    }

    /** Even draws from five times as many lines as the cache holds, spread over 4 GiB, so that no policy can do better. */
    private static Stream mostlyMisses() {
        var dice = new SplittableRandom(1);
        long[] lines = dice.longs(5L * CACHE.sets() * CACHE.ways(), 0, 1L << 26).toArray();
        Stream stream = new Stream(new long[LENGTH], new byte[LENGTH]);
        for (int i = 0; i < LENGTH; i++) {
            stream.addresses[i] = lines[dice.nextInt(lines.length)] * CACHE.lineBytes();
            stream.writes[i] = (byte) (dice.nextInt(3) == 0 ? 1 : 0);
        }
        return stream;
    }
}
