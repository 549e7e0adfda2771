package dev.tagline.cli.support;

import dev.tagline.bench.HardTraces;
import dev.tagline.cache.Geometry;
import dev.tagline.trace.write.TraceWriter;
import java.nio.file.Path;
import java.util.Random;

/** A trace of {@link HardTraces} as a file in the game format. */
public final class HardTraceFile {
    private HardTraceFile() {}

    public static Path write(Path folder, Geometry geometry, int accesses) {
        Path file = folder.resolve("hard trace.txt");
        TraceWriter.writeFile(file, out -> {
            TraceWriter writer = TraceWriter.of("game", out);
            writer.write(HardTraces.of(geometry, accesses, new Random(1)));
            writer.finish();
        });
        return file;
    }
}
