package dev.tagline.rtl.cosim;

import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.Recorder.Moment;
import java.util.List;
import java.util.Optional;

/**
 * How one design's Verilog compared with the Java pipeline.
 *
 * @param cycles how many agreed, without the walks that clear the RAMs
 * @param mismatches every port that differed in the first cycle that did
 * @param assertion the first that failed
 * @param dataError the first response with wrong data
 * @param coverage if it was asked for, and the run reached its end
 * @param verilatorNanos the processor time that clocking the Verilog took
 */
public record Verdict(
        Hardware hardware,
        long cycles,
        List<Mismatch> mismatches,
        Optional<Violation> assertion,
        Optional<String> dataError,
        Optional<Coverage> coverage,
        long verilatorNanos) {
    /** One port that differed, with its values in hexadecimal. */
    public record Mismatch(Moment moment, String signal, String model, String verilog) {}

    /** An assertion that failed, by its path below the top module. */
    public record Violation(Moment moment, String name) {}

    public boolean passed() {
        return mismatches.isEmpty() && assertion.isEmpty() && dataError.isEmpty();
    }
}
