package dev.tagline.rtl.cosim;

import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.SourceLines;
import dev.tagline.rtl.cosim.Verdict.Mismatch;
import dev.tagline.rtl.cosim.Verdict.Violation;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs one design twice over, in Java and in Verilator. The Java pipeline runs between its requester and its memory, and
 * the Verilog is given the same inputs, cycle by cycle.
 */
record Lockstep(Verilator verilator, @Nullable EditedRtl edited, Exercise exercise) {
    private static final Pattern ASSERTION =
            Pattern.compile("Assertion failed in (?:\\S*?tagline_cache\\.)?([^\\s:]+)");

    /** Tells {@code progress} of each further count of accesses. */
    Verdict run(Hardware hardware, IntConsumer progress) throws IOException {
        Path program = verilator.build(hardware, edited);
        Path folder = Files.createTempDirectory(verilator.workFolder(), "run");
        // A file, because a pipe that the user's Verilog filled with messages would block.
        Path log = folder.resolve("harness.log");
        Path counts = folder.resolve("coverage.dat");
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(
                switch (verilator.effort()) {
                    case FASTEST -> List.of("untested");
                    case COVERAGE -> List.of("coverage", counts.toString());
                    default -> List.<String>of();
                });
        Process harness = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            FrameStream frames = new FrameStream(harness.getOutputStream());
            Recorder recorder = new Recorder(hardware, frames);
            exercise.play(hardware, recorder, progress);
            try {
                frames.finish();
            } catch (IOException stoppedEarly) {
                // What it printed says why.
            }
            int status = harness.onExit().join().exitValue();
            Tool.Exit ended = new Tool.Exit(status, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            return judge(hardware, recorder, ended, counts);
        } finally {
            harness.destroyForcibly();
        }
    }

    private Verdict judge(Hardware hardware, Recorder recorder, Tool.Exit ended, Path counts) throws IOException {
        List<Mismatch> mismatches = new ArrayList<>();
        Optional<Violation> assertion = Optional.empty();
        long nanos = -1;
        for (String line : ended.output().lines().toList()) {
            String[] words = line.split(" ", -1);
            if (line.matches("mismatch \\d+ \\w+ \\w+ \\w+")) {
                mismatches.add(new Mismatch(recorder.momentOf(Long.parseLong(words[1])), words[2], words[3], words[4]));
            } else if (line.matches("assertion \\d+")) {
                Matcher named = ASSERTION.matcher(ended.output());
                String name = named.find() ? named.group(1) : ended.cause();
                assertion = Optional.of(new Violation(recorder.momentOf(Long.parseLong(words[1])), name));
            } else if (ended.status() == 0 && line.matches("done " + recorder.frames() + " \\d+")) {
                nanos = Long.parseLong(words[2]);
            }
        }
        if (nanos < 0 && mismatches.isEmpty() && assertion.isEmpty()) {
            throw new IOException("the Verilog of " + hardware.policy().name() + " stopped early, with status "
                    + ended.status() + ": " + Text.escaped(ended.cause()));
        }
        long cycles = !mismatches.isEmpty()
                ? mismatches.get(0).moment().cyclesBefore()
                : nanos < 0 ? assertion.orElseThrow().moment().cyclesBefore() : recorder.cycles();
        Optional<Coverage> coverage = Optional.empty();
        if (Files.exists(counts)) {
            SourceLines sources = new SourceLines(Verilator.sources(hardware, edited));
            coverage = Optional.of(Coverage.read(counts, sources, recorder.stalls()));
        }
        return new Verdict(hardware, cycles, mismatches, assertion, recorder.dataError(), coverage, nanos);
    }
}
