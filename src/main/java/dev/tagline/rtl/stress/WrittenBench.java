package dev.tagline.rtl.stress;

import dev.tagline.common.Resources;
import dev.tagline.common.WholeFile;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.Frames;
import dev.tagline.rtl.cosim.Port;
import dev.tagline.rtl.cosim.Recorder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a Verilog bench that needs no Java, and the vectors that it checks a design with: a recorded {@link Stress}. */
public final class WrittenBench implements Recorder.Sink {
    public static final String BENCH = "tagline_cache_tb.sv";
    public static final String VECTORS = "tagline_cache_tb.hex";

    /** Few enough for Icarus, which is far slower than Verilator. */
    public static final long USUAL_ACCESSES = 2_000;

    /** The vectors take up to a kilobyte for each access. */
    public static final long MOST_ACCESSES = 1_000_000;

    /** The first line of the vectors. It marks the file as one that may be replaced, and the bench skips it. */
    private static final String HEADING = "// Written by Tagline\n";

    private final List<Port> ports;
    private final OutputStream out;
    private String pending = "";
    private long pendingCycles;
    private boolean pendingIsWalk;

    private WrittenBench(List<Port> ports, OutputStream out) {
        this.ports = ports;
        this.out = out;
    }

    public static void write(Hardware hardware, Stress stress, Path folder) {
        List<Port> ports = Port.of(hardware);
        long[] cycles = new long[1];
        WholeFile.write(folder.resolve(VECTORS), out -> {
            out.write(HEADING.getBytes(StandardCharsets.US_ASCII));
            WrittenBench vectors = new WrittenBench(ports, out);
            Recorder recorder = new Recorder(hardware, vectors);
            try {
                stress.play(hardware, recorder, accesses -> {});
                vectors.flush();
            } catch (UncheckedIOException failure) {
                throw new IOException(failure.getMessage(), failure);
            }
            cycles[0] = recorder.frames();
        });
        WholeFile.write(folder.resolve(BENCH), bench(ports, cycles[0]));
    }

    /** A walk after reset becomes one line, without the noise that would change in each of its cycles. */
    @Override
    public void accept(long[] frame) {
        boolean isWalk = (frame[0] & Frames.WALK) != 0;
        if (!isWalk || !pendingIsWalk) {
            flush();
            pending = line(frame);
            pendingIsWalk = isWalk;
        }
        pendingCycles++;
    }

    private void flush() {
        try {
            if (pendingCycles > 0) {
                out.write((Long.toHexString(pendingCycles) + pending).getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
        pendingCycles = 0;
    }

    private String line(long[] frame) {
        StringBuilder line = new StringBuilder((frame[0] & Frames.RESET) == 0 ? " 1" : " 0");
        line.append((frame[0] & Frames.UNCHECKED) == 0 ? " 1" : " 0");
        int start = 1;
        for (Port port : ports) {
            int at = start + port.chunks() - 1;
            while (at > start && frame[at] == 0) {
                at--;
            }
            line.append(' ').append(Long.toHexString(frame[at]));
            while (at > start) {
                line.append(HexFormat.of().toHexDigits(frame[--at]));
            }
            start += port.chunks();
        }
        return line.append('\n').toString();
    }

    private static String bench(List<Port> ports, long cycles) {
        List<Port> outputs = ports.stream().filter(port -> !port.isInput()).toList();
        int fields = 3 + ports.size();
        return Resources.text(WrittenBench.class, "bench.sv")
                .replace("@CYCLES@", Long.toString(cycles))
                .replace("@DECLARATIONS@", join(ports, WrittenBench::declaration, "\n"))
                .replace("@CHECKS@", join(outputs, port -> "    `TAGLINE_EXPECT(" + port.name() + ")", "\n"))
                .replace("@FORMAT@", " %h".repeat(fields))
                .replace("@FIELDS@", Integer.toString(fields))
                .replace("@TARGETS@", join(ports, port -> "          next_" + port.name(), ",\n"))
                .replace(
                        "@UPDATES@",
                        join(ports, port -> "      " + held(port) + " <= next_" + port.name() + ";", "\n"));
    }

    private static String declaration(Port port) {
        String range = " [" + (port.bits() - 1) + ":0] ";
        String wire = port.isInput() ? "" : "  wire" + range + port.name() + ";\n";
        return wire + "  reg" + range + held(port) + " = '0, next_" + port.name() + ";";
    }

    /** The register that has a port's value from the vectors. */
    private static String held(Port port) {
        return (port.isInput() ? "" : "expected_") + port.name();
    }

    private static String join(List<Port> ports, Function<Port, String> text, String separator) {
        return ports.stream().map(text).collect(Collectors.joining(separator));
    }
}
