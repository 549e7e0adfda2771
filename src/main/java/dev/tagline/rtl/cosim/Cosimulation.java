package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;
import dev.tagline.levels.Front;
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
 * Holds the Verilog of some designs to the Java pipeline, side by side.
 *
 * @param edited the Verilog to use in place of Tagline's own
 * @param covers whether to measure coverage
 */
public record Cosimulation(
        List<Hardware> designs, @Nullable EditedRtl edited, BuildCache cache, boolean covers, int threads) {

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

    /** Runs a trace. Unless the width of addresses is fixed, a wider one is a reason to build wider designs. */
    public Findings run(
            TraceSource trace,
            Front front,
            ReadOptions options,
            Conditions conditions,
            boolean addressWidthFixed,
            DoubleConsumer progress)
            throws IOException {
        // A missing tool is better found before a long trace has been read.
        Tool.VERILATOR.require();
        Tool.CXX.require();
        try (Scratch scratch = new Scratch()) {
            ReadOptions columns = options;
            for (Hardware design : designs) {
                columns = design.withColumns(columns);
            }
            Stimulus stimulus = Stimulus.read(
                    trace, front, columns, conditions, scratch.folder().resolve("stimulus"));
            List<Hardware> fitting = designs.stream()
                    .map(design -> stimulus.fit(design, addressWidthFixed))
                    .toList();
            List<Verdict> verdicts = judge(fitting, stimulus, scratch, progress);
            return new Findings(stimulus.name(), stimulus.accesses(), stimulus.notes(), verdicts);
        }
    }

    public Findings run(Exercise exercise, DoubleConsumer progress) throws IOException {
        try (Scratch scratch = new Scratch()) {
            List<Verdict> verdicts = judge(designs, exercise, scratch, progress);
            return new Findings(exercise.name(), exercise.accesses(), List.of(), verdicts);
        }
    }

    private List<Verdict> judge(List<Hardware> built, Exercise exercise, Scratch scratch, DoubleConsumer progress)
            throws IOException {
        Effort effort = covers ? Effort.COVERAGE : Effort.suiting(exercise.accesses());
        Lockstep lockstep = new Lockstep(new Verilator(scratch.folder(), cache, effort), edited, exercise);
        AtomicLong done = new AtomicLong();
        double all = (double) exercise.accesses() * built.size();
        IntConsumer advance = accesses -> progress.accept(done.addAndGet(accesses) / all);
        return Parallel.map(built, threads, design -> lockstep.run(design, advance));
    }
}
