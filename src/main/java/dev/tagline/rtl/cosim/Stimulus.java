package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.levels.FilteredReader;
import dev.tagline.levels.Front;
import dev.tagline.register.Bits;
import dev.tagline.rtl.Hardware;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.write.TraceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A trace that has been read through once and kept in a file. A bad one is thus refused before anything is built, the
 * width of its addresses is known, and standard input serves several designs.
 *
 * @param notes what was skipped, for standard error
 */
record Stimulus(String name, Path file, Conditions conditions, long accesses, int addressBits, List<String> notes)
        implements Exercise {
    private static final String FORMAT = "packed";

    static Stimulus read(TraceSource source, Front front, ReadOptions options, Conditions conditions, Path file)
            throws IOException {
        long accesses = 0;
        long union = 0;
        try (FilteredReader reader = new FilteredReader(source, front, options.withTimes(), true);
                OutputStream out = Files.newOutputStream(file)) {
            TraceWriter writer = TraceWriter.of(FORMAT, out);
            for (Batch batch = reader.newBatch(); reader.next(batch); ) {
                writer.write(batch);
                accesses += batch.size();
                union |= batch.addressUnion();
            }
            writer.finish();
            return new Stimulus(
                    source.name(),
                    file,
                    conditions,
                    accesses,
                    Bits.toHold(union),
                    reader.source().notes());
        }
    }

    /** The design, widened for this trace if it may be. */
    Hardware fit(Hardware hardware, boolean addressWidthFixed) {
        int planned = hardware.geometry().addressBits();
        if (addressBits > planned && addressWidthFixed) {
            throw new BadInputException(Text.escaped(name) + " has " + addressBits
                    + "-bit addresses, and --address-bits is " + planned + "; raise it or leave it out");
        }
        return hardware.withAddressBits(Math.max(planned, addressBits));
    }

    @Override
    public void play(Hardware hardware, Recorder recorder, IntConsumer progress) {
        recorder.record(name, Episode.plain(conditions), simulation -> {
            try (TraceReader reader = open(hardware)) {
                for (Batch batch = reader.newBatch(); !recorder.isStopped() && reader.next(batch); ) {
                    simulation.run(batch, 0, batch.size());
                    progress.accept(batch.size());
                }
            }
        });
    }

    private TraceReader open(Hardware hardware) {
        ReadOptions options = ReadOptions.defaults(hardware.geometry().lineBytes());
        return TraceReader.open(
                TraceSource.of(name, file),
                hardware.withColumns(options.withFormat(FORMAT).withTimes()));
    }
}
