package dev.tagline.rtl.mutation;

import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.SourceLines;
import dev.tagline.rtl.cosim.BuildCache;
import dev.tagline.rtl.cosim.Effort;
import dev.tagline.rtl.cosim.FrameStream;
import dev.tagline.rtl.cosim.Port;
import dev.tagline.rtl.cosim.Recorder;
import dev.tagline.rtl.cosim.Verilator;
import dev.tagline.rtl.stress.Stress;
import dev.tagline.rtl.synthesis.Yosys;
import dev.tagline.rtl.tool.Parallel;
import dev.tagline.rtl.tool.Scratch;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Plants faults with Yosys's {@code mutate}, and runs the stress on each. All the mutants of a design are built into one
 * simulator, in which an input chooses the active one. The netlist has no assertions, so only a port can kill a mutant.
 *
 * @param count the mutants in each design, which are drawn with the stress's seed
 */
public record Mutation(Stress stress, int count, BuildCache cache, int threads) {
    public static final int MOST_MUTANTS = 1000;

    private static final String NETLIST = "netlist.il";
    private static final int SWITCH_BITS = 16;

    /** What became of a mutant. */
    public enum Fate {
        KILLED,
        /** It is proved to behave as the original does. */
        EQUIVALENT,
        SURVIVED
    }

    /** One mutant, with lines that describe it for people. */
    public record Case(Fate fate, boolean inPolicy, List<String> description) {}

    /** The mutants of one design. */
    public record Kills(Hardware hardware, List<Case> cases) {
        public long count(Fate fate) {
            return cases.stream().filter(one -> one.fate() == fate).count();
        }
    }

    public List<Kills> run(List<Hardware> designs, DoubleConsumer progress) throws IOException {
        Tool.CXX.require();
        Tool.ABC.require();
        List<Kills> scores = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        for (Hardware design : designs) {
            try (Scratch scratch = new Scratch()) {
                Tool.YOSYS.requireVersion(scratch.folder());
                Runnable advance = () -> progress.accept((double) done.incrementAndGet() / count / designs.size());
                scores.add(score(design, scratch.folder(), advance));
            }
        }
        return scores;
    }

    private Kills score(Hardware design, Path scratch, Runnable advance) throws IOException {
        Verilator verilator = new Verilator(scratch, cache, Effort.MUTANTS);
        Yosys source = Yosys.onCache(scratch, design);
        List<Mutant> mutants = draw(source);
        Yosys netlist = new Yosys(source.folder(), List.of("read_rtlil " + NETLIST));
        Path program = verilator.buildNetlist(design, withAll(mutants, netlist));
        Path frames = record(design, scratch.resolve("frames"));
        if (isKilled(program, frames, 0)) {
            throw new IOException("the Verilog of " + design.policy().name() + " fails the stress without any fault");
        }
        List<Boolean> killed = Parallel.map(numbersBelow(mutants.size()), threads, number -> {
            advance.run();
            return isKilled(program, frames, number + 1);
        });
        List<Mutant> alive = numbersBelow(mutants.size()).stream()
                .filter(number -> !killed.get(number))
                .map(mutants::get)
                .toList();
        List<Boolean> proved = List.of();
        if (!alive.isEmpty()) {
            Equivalence equivalence = new Equivalence(netlist, Port.of(design), alive);
            proved = Parallel.map(numbersBelow(alive.size()), threads, equivalence::isProved);
        }
        SourceLines sources = new SourceLines(Map.of(Hardware.FILE, design.verilog()));
        List<Case> cases = new ArrayList<>();
        for (Mutant mutant : mutants) {
            int at = alive.indexOf(mutant);
            Fate fate = at < 0 ? Fate.KILLED : proved.get(at) ? Fate.EQUIVALENT : Fate.SURVIVED;
            cases.add(new Case(fate, mutant.isInPolicy(), mutant.describe(sources)));
        }
        return new Kills(design, cases);
    }

    /** Constants are folded first, so that few mutants fall in logic that this design does not use. */
    private List<Mutant> draw(Yosys source) throws IOException {
        source.run(List.of(
                "proc; flatten; opt -mux_undef -undriven; wreduce; opt; memory_collect; setundef -zero",
                "write_rtlil " + NETLIST,
                // A few more than are needed, since those on clocks are dropped. A memory's own cells have fixed ports.
                "mutate -list " + (count + count / 4 + 8) + " -seed " + Math.floorMod(stress.seed(), Integer.MAX_VALUE)
                        + " -o mutants.ys t:$mem* %n"));
        return Files.readAllLines(source.folder().resolve("mutants.ys")).stream()
                .distinct()
                .map(Mutant::new)
                .filter(mutant -> !mutant.isOnClock())
                .limit(count)
                .toList();
    }

    private static String withAll(List<Mutant> mutants, Yosys netlist) throws IOException {
        List<String> commands = new ArrayList<>();
        for (int i = 0; i < mutants.size(); i++) {
            commands.add(mutants.get(i).switchedBy("mutant_i", SWITCH_BITS, i + 1));
        }
        // Yosys's buses can feed their own bits. Verilator takes that for a loop, which 5.006 does not always settle.
        commands.add("opt_clean -purge; splitnets; write_verilog -noattr mutants.v");
        netlist.run(commands);
        return Files.readString(netlist.folder().resolve("mutants.v"));
    }

    private Path record(Hardware design, Path file) throws IOException {
        FrameStream frames = new FrameStream(Files.newOutputStream(file));
        stress.play(design, new Recorder(design, frames), accesses -> {});
        frames.finish();
        return file;
    }

    /** A simulator that fails in any other way kills nothing: that is an error. */
    private static boolean isKilled(Path program, Path frames, int mutant) throws IOException {
        Process harness = new ProcessBuilder(program.toString(), "mutant", Integer.toString(mutant))
                .redirectInput(frames.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            String output = new String(harness.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Tool.Exit ended = new Tool.Exit(harness.onExit().join().exitValue(), output);
            // A fault can close a loop of gates that never settles, which any simulation notices.
            if (output.contains("\nmismatch ") || output.contains("did not converge")) {
                return true;
            }
            if (ended.status() != 0 || !output.contains("\ndone ")) {
                throw new IOException("mutant " + mutant + " stopped early: " + Text.escaped(ended.cause()));
            }
            return false;
        } finally {
            harness.destroyForcibly();
        }
    }

    private static List<Integer> numbersBelow(int end) {
        return IntStream.range(0, end).boxed().toList();
    }
}
