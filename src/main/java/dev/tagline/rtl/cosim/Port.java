package dev.tagline.rtl.cosim;

import dev.tagline.bench.BackPressure;
import dev.tagline.bench.Conditions;
import dev.tagline.rtl.Hardware;
import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Signal;
import dev.tagline.waveform.Signal.Side;
import java.util.ArrayList;
import java.util.List;

/** A port of the top module, other than the clock and the reset, with the width that it has in the Verilog. */
public record Port(String name, boolean isInput, int bits) {
    /** The ports of a design, in the order of a frame: the inputs, and then the outputs. */
    public static List<Port> of(Hardware hardware) {
        List<Port> ports = new ArrayList<>();
        Probe lister = new Probe() {
            @Override
            public void attach(List<Signal> signals) {
                inFrameOrder(signals).forEach(signal -> ports.add(of(signal, hardware)));
            }

            @Override
            public long nextCycle(long from) {
                return NEVER;
            }

            @Override
            public void sample(long cycle) {}
        };
        Conditions any = new Conditions(hardware.timing(), Conditions.SATURATE, BackPressure.NONE, true);
        Twin.of(hardware, "", any, lister).close();
        return ports;
    }

    static List<Signal> inFrameOrder(List<Signal> signals) {
        List<Signal> ordered = new ArrayList<>();
        for (Side side : List.of(Side.INPUT, Side.OUTPUT)) {
            signals.stream().filter(signal -> signal.side() == side).forEach(ordered::add);
        }
        return ordered;
    }

    /** The model shows an address in 64 bits, because its registers may widen in mid-run. */
    static Port of(Signal signal, Hardware hardware) {
        int bits = signal.name().contains("_address_") ? hardware.geometry().addressBits() : signal.width();
        return new Port(signal.name(), signal.side() == Side.INPUT, bits);
    }

    /** How many 64-bit chunks it takes in a frame. */
    public int chunks() {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    /** The name of its channel's valid wire. */
    String validName() {
        return name.substring(0, name.indexOf('_', name.startsWith("mem_") ? "mem_".length() : 0)) + "_valid_i";
    }
}
