package dev.tagline.rtl.cosim;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Resources;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a design and the harness into a program. It calls the compiler itself, on one translation unit: that is quicker
 * than Verilator's makefiles, which also refuse a folder with a space in its name.
 */
final class Verilator {
    private static final String HARNESS = "harness.cpp";
    private static final String GENERATED = "generated";
    private static final String RUNTIME_SOURCE = "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n";

    private final Path workFolder;
    private final BuildCache cache;
    private final Effort effort;
    private final String versions;
    private final List<String> compilerOptions;
    private @Nullable Path runtime;

    Verilator(Path workFolder, BuildCache cache, Effort effort) throws IOException {
        this.workFolder = workFolder;
        this.cache = cache;
        this.effort = effort;
        versions = Tool.VERILATOR.requireVersion(workFolder)
                + Tool.CXX.run(workFolder, List.of("--version"))
                + System.getProperty("os.arch");
        String root = Tool.VERILATOR.run(workFolder, List.of("--getenv", "VERILATOR_ROOT"));
        String include = root.strip().substring(root.strip().lastIndexOf('\n') + 1) + "/include";
        compilerOptions =
                new ArrayList<>(List.of("-std=c++17", "-w", "-pthread", "-I" + include, "-I" + include + "/vltstd"));
        compilerOptions.addAll(effort.compilerOptions());
    }

    /** The program for a design, or for a user's Verilog with that design's parameters. */
    Path build(Hardware hardware, @Nullable EditedRtl edited, String portsHeader) throws IOException {
        SortedMap<String, String> files =
                new TreeMap<>(edited == null ? Map.of(Hardware.FILE, hardware.verilog()) : edited.files());
        List<String> arguments = new ArrayList<>(List.of("--cc", "--Mdir", GENERATED, "--top-module", Hardware.TOP));
        arguments.addAll(List.of("-Wno-fatal", "-Wno-lint", "-Wno-style", "--no-timing", "--unroll-count", "4096"));
        arguments.addAll(effort.verilatorOptions());
        if (edited != null) {
            hardware.parameters().forEach((name, value) -> arguments.add("-G" + name + "=" + value));
        }
        files.keySet().stream().filter(name -> !name.endsWith("h")).forEach(arguments::add);
        files.put("ports.h", portsHeader);
        files.put(HARNESS, Resources.text(Verilator.class, HARNESS));
        List<String> inputs = inputs(arguments);
        files.forEach((name, text) -> inputs.addAll(List.of(name, text)));
        return cache.fetch(inputs, () -> {
            Path folder = Files.createTempDirectory(workFolder, "design");
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            step(Tool.VERILATOR, folder, arguments, edited != null);
            return compile(folder, edited != null);
        });
    }

    private Path compile(Path folder, boolean isEdited) throws IOException {
        try (Stream<Path> generated = Files.list(folder.resolve(GENERATED))) {
            String includes = Stream.concat(
                            generated.map(file -> String.valueOf(file.getFileName())), Stream.of(HARNESS))
                    .filter(name -> name.endsWith(".cpp"))
                    .sorted()
                    .map(name -> "#include \"" + name + "\"\n")
                    .collect(Collectors.joining());
            Files.writeString(folder.resolve("all.cpp"), includes);
        }
        Files.copy(runtime(), folder.resolve("runtime.o"));
        step(Tool.CXX, folder, compiling("-I" + GENERATED, "all.cpp", "runtime.o", "-o", "simulator"), isEdited);
        return folder.resolve("simulator");
    }

    /** Verilator's own library, which all designs share. */
    private synchronized Path runtime() throws IOException {
        if (runtime == null) {
            runtime = cache.fetch(inputs(List.of(RUNTIME_SOURCE)), () -> {
                Files.writeString(workFolder.resolve("runtime.cpp"), RUNTIME_SOURCE);
                Tool.CXX.run(workFolder, compiling("-c", "runtime.cpp", "-o", "runtime.o"));
                return workFolder.resolve("runtime.o");
            });
        }
        return runtime;
    }

    private static void step(Tool tool, Path folder, List<String> arguments, boolean isEdited) throws IOException {
        try {
            tool.run(folder, arguments);
        } catch (IOException failure) {
            if (isEdited) {
                throw new BadInputException("the Verilog of --rtl does not build: " + failure.getMessage(), failure);
            }
            throw failure;
        }
    }

    private List<String> compiling(String... more) {
        List<String> arguments = new ArrayList<>(compilerOptions);
        arguments.addAll(List.of(more));
        return arguments;
    }

    private List<String> inputs(List<String> own) {
        List<String> inputs = compiling(versions);
        inputs.addAll(own);
        return inputs;
    }
}
