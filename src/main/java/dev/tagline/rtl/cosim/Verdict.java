package dev.tagline.rtl.cosim;

import dev.tagline.rtl.Hardware;
import java.util.List;
import java.util.Optional;

/**
 * How one design's Verilog compared with the Java pipeline.
 *
 * @param cycles how many agreed, after the walk that clears the RAMs
 * @param mismatches every port that differed in the first cycle that did
 * @param dataError the first response with wrong data
 * @param verilatorNanos the processor time that clocking the Verilog took
 */
public record Verdict(
        Hardware hardware, long cycles, List<Mismatch> mismatches, Optional<String> dataError, long verilatorNanos) {
    /**
     * One port that differed, with its values in hexadecimal.
     *
     * @param cycle negative during the walk that clears the RAMs
     */
    public record Mismatch(long cycle, String signal, String model, String verilog) {}

    public boolean passed() {
        return mismatches.isEmpty() && dataError.isEmpty();
    }
}
