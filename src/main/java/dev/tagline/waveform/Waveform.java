package dev.tagline.waveform;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.common.WholeFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A range of cycles that is to be written to a VCD file. */
public record Waveform(Path file, long firstCycle, long cycles) {
    /** The limit of the first cycle and of the length, under which every time stamp fits a {@code long}. */
    public static final long LAST_CYCLE = 1L << 56;

    /** What a run returned, and how many of its cycles were written. */
    public record Recording<T>(T result, long cycles) {}

    /** Gives a run the probe that writes the file, whole or not at all. Refuses a range that the run does not reach. */
    public <T> Recording<T> record(Function<Probe, T> run) {
        List<Recording<T>> done = new ArrayList<>();
        WholeFile.write(file, out -> {
            VcdWriter writer = new VcdWriter(out, firstCycle, cycles);
            try {
                done.add(new Recording<>(run.apply(writer), writer.finish()));
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
            if (done.get(0).cycles() == 0) {
                throw new BadInputException("the run ends before --vcd-from, cycle " + Text.count(firstCycle));
            }
        });
        return done.get(0);
    }
}
