package dev.tagline.waveform;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes a range of cycles as a value change dump (IEEE 1364). Cycle n starts at n ns, with the clock's rising edge. */
final class VcdWriter implements Probe {
    private static final int TIME_PER_CYCLE = 10;
    private static final String CLOCK = "!";
    private static final int CODE_LETTERS = '~' - '!' + 1;
    private static final int PENDING_CHARACTERS = 1 << 14;

    private final OutputStream out;
    private final long firstCycle;
    private final long cycles;
    private final List<Variable> variables = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private long written;

    /** A signal, its short code, and the value that was last written. */
    private static final class Variable {
        final Signal signal;
        final String code;
        final long[] value;

        Variable(Signal signal, String code) {
            this.signal = signal;
            this.code = code;
            value = new long[signal.chunks()];
        }

        /** Reads the signal, and returns whether it has changed. */
        boolean update() {
            boolean changed = false;
            for (int chunk = 0; chunk < value.length; chunk++) {
                long bits = signal.chunk().applyAsLong(chunk);
                changed |= bits != value[chunk];
                value[chunk] = bits;
            }
            return changed;
        }

        char bit(int index) {
            return (value[index / Long.SIZE] >>> index & 1) == 0 ? '0' : '1';
        }
    }

    VcdWriter(OutputStream out, long firstCycle, long cycles) {
        this.out = out;
        this.firstCycle = firstCycle;
        this.cycles = cycles;
    }

    @Override
    public void attach(List<Signal> signals) {
        text.append("$version Tagline $end\n$timescale 100ps $end\n$scope module tagline_cache $end\n");
        text.append("$var wire 1 " + CLOCK + " clk_i $end\n");
        for (Signal signal : signals) {
            Variable variable = new Variable(signal, code(variables.size() + 1));
            variables.add(variable);
            // A plug-in may give a statistic any name.
            String name = signal.name().replaceAll("\\W", "_");
            String range = signal.width() == 1 ? "" : " [" + (signal.width() - 1) + ":0]";
            text.append("$var wire " + signal.width() + " " + variable.code + " " + name + range + " $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
    }

    @Override
    public long nextCycle(long from) {
        return written < cycles ? Math.max(from, firstCycle) : NEVER;
    }

    @Override
    public void sample(long cycle) {
        boolean isFirst = written++ == 0;
        text.append('#').append(cycle * TIME_PER_CYCLE).append(isFirst ? "\n$dumpvars\n" : "\n");
        text.append("1" + CLOCK + "\n");
        for (Variable variable : variables) {
            if (variable.update() || isFirst) {
                appendValue(variable);
            }
        }
        text.append(isFirst ? "$end\n#" : "#").append(cycle * TIME_PER_CYCLE + TIME_PER_CYCLE / 2);
        text.append("\n0" + CLOCK + "\n");
        if (text.length() > PENDING_CHARACTERS) {
            flush();
        }
    }

    /** Ends the dump, and returns how many cycles it holds. */
    long finish() {
        text.append('#').append((firstCycle + written) * TIME_PER_CYCLE).append('\n');
        flush();
        return written;
    }

    private void appendValue(Variable variable) {
        int bit = variable.signal.width() - 1;
        if (bit == 0) {
            text.append(variable.bit(0));
        } else {
            while (bit > 0 && variable.bit(bit) == '0') {
                bit--;
            }
            text.append('b');
            for (; bit >= 0; bit--) {
                text.append(variable.bit(bit));
            }
            text.append(' ');
        }
        text.append(variable.code).append('\n');
    }

    private void flush() {
        try {
            out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
            text.setLength(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String code(int number) {
        return (number < CODE_LETTERS ? "" : code(number / CODE_LETTERS)) + (char) ('!' + number % CODE_LETTERS);
    }
}
