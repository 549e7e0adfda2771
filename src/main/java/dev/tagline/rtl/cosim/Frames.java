package dev.tagline.rtl.cosim;

import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Signal;
import dev.tagline.waveform.Signal.Side;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends the harness every port of the Java pipeline on every cycle, in the form that {@code harness.cpp} describes. */
final class Frames implements Probe {
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private List<Signal> ports = List.of();
    private OutputStream harness = OutputStream.nullOutputStream();
    private boolean stopped;

    @Override
    public void attach(List<Signal> signals) {
        ports = Stream.concat(only(Side.INPUT, signals), only(Side.OUTPUT, signals))
                .toList();
    }

    /** The text of {@code ports.h}. */
    String header() {
        return macro("INPUTS", Side.INPUT) + macro("OUTPUTS", Side.OUTPUT);
    }

    /** Starts with the cycles in which the Verilog clears its RAMs, which the Java model leaves out: all ports are 0. */
    void connect(OutputStream to, int clearingCycles) {
        harness = to;
        long chunks =
                (long) clearingCycles * ports.stream().mapToInt(Signal::chunks).sum();
        for (long chunk = 0; chunk < chunks; chunk++) {
            put(0);
        }
    }

    /** Whether the harness has stopped reading, as it does at a mismatch. */
    boolean isStopped() {
        return stopped;
    }

    @Override
    public long nextCycle(long from) {
        return stopped ? NEVER : from;
    }

    @Override
    public void sample(long cycle) {
        for (Signal port : ports) {
            for (int chunk = 0; chunk < port.chunks(); chunk++) {
                put(port.chunk().applyAsLong(chunk));
            }
        }
    }

    void finish() {
        flush();
        try {
            harness.close();
        } catch (IOException hasStopped) {
            stopped = true;
        }
    }

    private void put(long chunk) {
        if (!pending.putLong(chunk).hasRemaining()) {
            flush();
        }
    }

    private void flush() {
        try {
            harness.write(pending.array(), 0, pending.position());
        } catch (IOException hasStopped) {
            // What it printed says why.
            stopped = true;
        }
        pending.clear();
    }

    private String macro(String name, Side side) {
        return only(side, ports)
                .map(port -> " X(" + port.name() + ", " + port.chunks() + ")")
                .collect(Collectors.joining("", "#define " + name + "(X)", "\n"));
    }

    private static Stream<Signal> only(Side side, List<Signal> signals) {
        return signals.stream().filter(signal -> signal.side() == side);
    }
}
