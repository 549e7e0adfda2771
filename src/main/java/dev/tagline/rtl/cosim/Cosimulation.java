package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.tool.Parallel;
import dev.tagline.rtl.tool.Scratch;
import dev.tagline.rtl.tool.Tool;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the Verilog of some designs to the Java pipeline on one trace.
 *
 * @param addressWidthFixed whether a wider address is an error, and not a reason to build wider designs
 * @param edited the Verilog to use in place of Tagline's own
 */
public record Cosimulation(
        List<Hardware> designs,
        boolean addressWidthFixed,
        Conditions conditions,
        @Nullable EditedRtl edited,
        BuildCache cache) {

    /**
     * The verdict on each design, in the order given.
     *
     * @param notes what reading the trace skipped, for standard error
     */
    public record Findings(String trace, long accesses, List<String> notes, List<Verdict> verdicts) {
        public boolean passed() {
            return verdicts.stream().allMatch(Verdict::passed);
        }
    }

    public Findings run(TraceSource trace, ReadOptions options, int threads, DoubleConsumer progress)
            throws IOException {
        Simulation.checkDataFits(designs.get(0).geometry());
        Tool.VERILATOR.require();
        Tool.CXX.require();
        try (Scratch scratch = new Scratch()) {
            Stimulus stimulus = Stimulus.read(trace, options, scratch.folder().resolve("stimulus"));
            List<Hardware> fitting = designs.stream()
                    .map(design -> stimulus.fit(design, addressWidthFixed))
                    .toList();
            Verilator verilator = new Verilator(scratch.folder(), cache, Effort.suiting(stimulus.accesses()));
            AtomicLong done = new AtomicLong();
            double all = (double) stimulus.accesses() * designs.size();
            IntConsumer advance = accesses -> progress.accept(done.addAndGet(accesses) / all);
            Lockstep lockstep = new Lockstep(verilator, edited, conditions, stimulus, true);
            List<Verdict> verdicts = Parallel.map(fitting, threads, design -> lockstep.run(design, advance));
            return new Findings(trace.name(), stimulus.accesses(), stimulus.notes(), verdicts);
        }
    }
}
