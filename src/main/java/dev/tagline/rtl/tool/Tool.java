package dev.tagline.rtl.tool;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An outside program, found on the PATH and run without a shell.
 *
 * @param oldest the oldest version that will do, as MAJOR.MINOR
 */
public record Tool(String program, String debianPackage, String oldest) {
    public static final Tool VERILATOR = new Tool("verilator", "verilator", "5.006");
    public static final Tool YOSYS = new Tool("yosys", "yosys", "0.23");
    public static final Tool ABC = new Tool("yosys-abc", "yosys");
    public static final Tool CXX = new Tool("g++", "g++");

    private static final long NO_LIMIT = -1;
    private static final Pattern VERSION = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");

    /** The runs in progress, each with its folder. It is also the lock for starting one. */
    private static final Map<Process, Path> RUNNING = new HashMap<>();

    /** How a run ended: its exit status, and its standard output and error together. */
    public record Exit(int status, String output) {
        /** The line most likely to say what went wrong: the first to speak of an error, or else the last. */
        public String cause() {
            List<String> lines = output.strip().lines().toList();
            return lines.stream()
                    .filter(line -> line.toLowerCase(Locale.ROOT).matches(".*error[:-].*|%warning.*"))
                    .findFirst()
                    .orElse(lines.isEmpty() ? "it printed nothing" : lines.get(lines.size() - 1));
        }
    }

    /** A program of which any version will do. */
    public Tool(String program, String debianPackage) {
        this(program, debianPackage, "0.0");
    }

    boolean isInstalled() {
        return find().isPresent();
    }

    /** What to tell someone who does not have it. */
    String missingMessage() {
        return program + " is not on the PATH; install it (on Debian: apt install " + debianPackage + ")";
    }

    /** Where it is. If it is missing, the refusal names its package. */
    public Path require() {
        return find().orElseThrow(() -> new BadInputException(missingMessage()));
    }

    /** What {@code --version} prints. A version that is too old is refused, with what to install. */
    public String requireVersion(Path folder) throws IOException {
        String printed = attempt(folder, List.of("--version")).output();
        Matcher found = VERSION.matcher(printed);
        Matcher needed = VERSION.matcher(oldest);
        if (found.find() && needed.find() && rank(found) < rank(needed)) {
            throw new BadInputException(Text.escaped(require().toString()) + " is version " + found.group()
                    + "; install " + program + " " + oldest + " or later (on Debian 12 or later: apt install "
                    + debianPackage + "; conda-forge has current releases)");
        }
        return printed;
    }

    private static long rank(Matcher version) {
        return Long.parseLong(version.group(1)) << Integer.SIZE | Long.parseLong(version.group(2));
    }

    /** Runs it in a folder and returns its output. A status other than 0 is an error that quotes the cause. */
    public String run(Path folder, List<String> arguments) throws IOException {
        Exit result = attempt(folder, arguments);
        if (result.status() != 0) {
            throw new IOException(program + " failed with status " + result.status() + ": " + result.cause());
        }
        return result.output();
    }

    /** Runs it in a folder, which also takes its temporary files, and returns however it ends. */
    public Exit attempt(Path folder, List<String> arguments) throws IOException {
        return attempt(folder, arguments, NO_LIMIT);
    }

    /** Ends it if it is still running after so many seconds. */
    public Exit attempt(Path folder, List<String> arguments, long seconds) throws IOException {
        List<String> command = new ArrayList<>(List.of(require().toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Relative, because these tools paste the name into shell commands, where a space would split it.
        builder.environment().put("TMPDIR", ".");
        Process process;
        synchronized (RUNNING) {
            process = builder.redirectErrorStream(true).start();
            RUNNING.put(process, folder);
        }
        if (seconds != NO_LIMIT) {
            CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(process.toHandle()::destroyForcibly);
        }
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Exit(process.waitFor(), output);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        } finally {
            end(process);
            synchronized (RUNNING) {
                RUNNING.remove(process);
            }
        }
    }

    /** Ends the runs in a folder, and lets no other start until the folder has been cleaned up. */
    static void endAllIn(Path folder, Runnable cleanUp) {
        synchronized (RUNNING) {
            RUNNING.forEach((process, place) -> {
                if (place.equals(folder)) {
                    end(process);
                }
            });
            cleanUp.run();
        }
    }

    private static void end(Process process) {
        List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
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
