package dev.tagline.rtl.cosim;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.cache.Cache;
import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.PolicyParameters;
import dev.tagline.rtl.cosim.Verdict.Mismatch;
import dev.tagline.rtl.tool.Tool;
import dev.tagline.trace.Batch;
import dev.tagline.trace.TraceReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one design twice over, in Java and in Verilator. The Java pipeline runs between its requester and its memory, and
 * the Verilog is given the same inputs, cycle by cycle.
 *
 * @param compares false only to time Verilator
 */
record Lockstep(
        Verilator verilator, @Nullable EditedRtl edited, Conditions conditions, Stimulus stimulus, boolean compares) {
    /** Tells {@code progress} of each further count of accesses. */
    Verdict run(Hardware hardware, IntConsumer progress) throws IOException {
        Frames frames = new Frames();
        Cache cache = new Cache(hardware.geometry(), hardware.writePolicy(), hardware.policy());
        try (Simulation simulation = new Simulation(
                stimulus.trace(), cache, conditions.checkingData(), (outcomes, masters, from, to) -> {}, frames)) {
            String program = verilator.build(hardware, edited, frames.header()).toString();
            // A file, because a pipe that the user's Verilog filled with messages would block.
            Path log = Files.createTempFile(stimulus.file().toAbsolutePath().getParent(), "harness", ".log");
            Process harness = new ProcessBuilder(compares ? List.of(program) : List.of(program, "untested"))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                frames.connect(
                        harness.getOutputStream(),
                        PolicyParameters.clearingCycles(hardware.policy(), hardware.geometry()));
                feed(simulation, frames, progress);
                int status = harness.onExit().join().exitValue();
                return judge(
                        hardware,
                        simulation,
                        new Tool.Exit(status, new String(Files.readAllBytes(log), StandardCharsets.UTF_8)));
            } finally {
                harness.destroyForcibly();
            }
        }
    }

    private void feed(Simulation simulation, Frames frames, IntConsumer progress) {
        try (TraceReader reader = stimulus.open(simulation.cache().geometry().lineBytes())) {
            for (Batch batch = reader.newBatch(); !frames.isStopped() && reader.next(batch); ) {
                simulation.run(batch, 0, batch.size());
                progress.accept(batch.size());
            }
        }
        simulation.drain();
        frames.finish();
    }

    private static Verdict judge(Hardware hardware, Simulation simulation, Tool.Exit ended) throws IOException {
        int clearing = PolicyParameters.clearingCycles(hardware.policy(), hardware.geometry());
        List<Mismatch> mismatches = new ArrayList<>();
        for (String line : ended.output().lines().toList()) {
            String[] words = line.split(" ", -1);
            if (line.matches("mismatch \\d+ \\w+ \\w+ \\w+")) {
                mismatches.add(new Mismatch(Long.parseLong(words[1]) - clearing, words[2], words[3], words[4]));
            } else if (ended.status() == 0 && line.matches("done " + (clearing + simulation.now()) + " \\d+")) {
                return new Verdict(
                        hardware, simulation.now(), List.of(), simulation.dataError(), Long.parseLong(words[2]));
            }
        }
        if (mismatches.isEmpty()) {
            throw new IOException("the Verilog of " + hardware.policy().name() + " stopped early, with status "
                    + ended.status() + ": " + Text.escaped(ended.cause()));
        }
        return new Verdict(hardware, Math.max(0, mismatches.get(0).cycle()), mismatches, simulation.dataError(), 0);
    }
}
