package dev.tagline.rtl;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An outside program, found on the PATH and run without a shell. */
public enum Tool {
    VERILATOR("verilator", "verilator"),
    ICARUS("iverilog", "iverilog"),
    VVP("vvp", "iverilog"),
    YOSYS("yosys", "yosys"),
    MAKE("make", "make"),
    CXX("g++", "g++"),
    VCD2FST("vcd2fst", "gtkwave");

    private static final int LINES_QUOTED = 20;

    private final String program;
    private final String debianPackage;

    Tool(String program, String debianPackage) {
        this.program = program;
        this.debianPackage = debianPackage;
    }

    /** How a run ended: its exit status, and its standard output and error together. */
    public record Result(int status, String output) {
        /** The end of the output, safe to show on a terminal. */
        public String lastLines() {
            List<String> lines = output.lines().toList();
            return lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()).stream()
                    .map(Text::escaped)
                    .collect(Collectors.joining("\n"));
        }
    }

    public boolean isInstalled() {
        return find().isPresent();
    }

    /** What to tell someone who does not have it. */
    public String missingMessage() {
        return program + " is not on the PATH; install it (on Debian: apt install " + debianPackage + ")";
    }

    /** Where it is. If it is missing, the refusal names its package. */
    public Path require() {
        return find().orElseThrow(() -> new BadInputException(missingMessage()));
    }

    /** Runs it in a folder and returns its output. A status other than 0 is an error that quotes the output's end. */
    public String run(Path folder, List<String> arguments) throws IOException {
        Result result = attempt(folder, arguments);
        if (result.status() != 0) {
            throw new IOException(program + " failed with status " + result.status() + ":\n" + result.lastLines());
        }
        return result.output();
    }

    /** Runs it in a folder, which also takes its temporary files, and leaves the status to the caller. */
    public Result attempt(Path folder, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(require().toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Relative, because these tools paste the name into shell commands, where a space would split it.
        builder.environment().put("TMPDIR", ".");
        Process process = builder.redirectErrorStream(true).start();
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.waitFor(), output);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        } finally {
            process.destroy();
        }
    }

    private Optional<Path> find() {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Path candidate = Path.of(folder, program).toAbsolutePath();
            if (!folder.isEmpty() && Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }
}
