package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.PolicyParameters;
import dev.tagline.waveform.Probe;

/** Builds the Java pipeline that a design's Verilog is held to. */
final class Twin {
    private Twin() {}

    static Simulation of(Hardware hardware, String trace, Conditions conditions, Probe probe) {
        return new Simulation(
                trace, hardware.model(), conditions.checkingData(), (outcomes, masters, from, to) -> {}, probe);
    }

    /** The cycles of the walk after reset, which the Java pipeline leaves out. */
    static int clearingCycles(Hardware hardware) {
        return PolicyParameters.clearingCycles(hardware.policy(), hardware.geometry());
    }
}
