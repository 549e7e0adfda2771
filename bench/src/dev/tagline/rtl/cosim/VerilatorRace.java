package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.EndlessRun;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Stream;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.Text;
import dev.tagline.levels.Front;
import dev.tagline.pipeline.Timing;
import dev.tagline.report.text.TextTable;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.tool.Scratch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Cycles per second of processor time, in Java and in Verilator.
 *
 * <p>Verilator is timed only while it clocks the design through inputs that are already in memory, with nothing traced or
 * compared. Java's time includes the requester, the memory and the statistics, and is the median of several passes over
 * the same requests, after the JIT has done its work. Java runs as {@code clock} does, and then with {@code --check-data},
 * which moves all the data that the Verilog moves and keeps two memories besides.
 */
public final class VerilatorRace {
    private static final Path SAMPLE = Path.of("traces/openarena-1m.txt.zst");
    private static final int WARMING_PASSES = 12;
    private static final int TIMED_PASSES = 7;

    private VerilatorRace() {}

    public static void main(String[] names) throws IOException {
        List<PolicySpec> policies =
                Catalogue.builtIn().parseList(List.of(names.length > 0 ? names : new String[] {Catalogue.DEFAULT}));
        Stream stream = Stream.named(SAMPLE.toString());
        TextTable table = new TextTable("policy", "cycles", "Verilator", "Java", "ratio", "with data", "ratio");
        try (Scratch scratch = new Scratch()) {
            ReadOptions options = ReadOptions.defaults(Stream.CACHE.lineBytes());
            Stimulus stimulus = Stimulus.read(
                    TraceSource.of(SAMPLE),
                    Front.NONE,
                    options,
                    Conditions.DEFAULT,
                    scratch.folder().resolve("stimulus"));
            Verilator verilator = new Verilator(scratch.folder(), BuildCache.ofUser(System.getenv()), Effort.FASTEST);
            Lockstep lockstep = new Lockstep(verilator, null, stimulus);
            for (PolicySpec policy : policies) {
                System.err.println("racing " + policy);
                Verdict run = lockstep.run(
                        new Hardware(policy, Stream.CACHE, WritePolicy.DEFAULT, Organisation.PLAIN, Timing.DEFAULT),
                        accesses -> {});
                double theirs = (run.cycles() + Stream.CACHE.sets()) * 1e3 / run.verilatorNanos();
                double ours = millionsPerSecond(policy, stream, Conditions.DEFAULT, run.cycles());
                double withData = millionsPerSecond(policy, stream, Conditions.DEFAULT.checkingData(), run.cycles());
                table.add(
                        policy.label(),
                        Text.count(run.cycles()),
                        Text.decimal(theirs, 2),
                        Text.decimal(ours, 1),
                        Text.decimal(ours / theirs, 1),
                        Text.decimal(withData, 1),
                        Text.decimal(withData / theirs, 1));
            }
        }
        System.out.print("Millions of cycles per second:\n\n" + table);
    }

    private static double millionsPerSecond(PolicySpec policy, Stream stream, Conditions conditions, long cycles) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long[] nanos = new long[TIMED_PASSES];
        try (EndlessRun run = new EndlessRun(policy, stream, conditions)) {
            run.run(WARMING_PASSES * cycles);
            for (int pass = 0; pass < TIMED_PASSES; pass++) {
                long start = threads.getCurrentThreadCpuTime();
                run.run(cycles);
                nanos[pass] = threads.getCurrentThreadCpuTime() - start;
            }
        }
        Arrays.sort(nanos);
        return cycles * 1e3 / nanos[TIMED_PASSES / 2];
    }
}
