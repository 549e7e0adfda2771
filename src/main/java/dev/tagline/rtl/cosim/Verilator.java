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
public final class Verilator {
    private static final String HARNESS = "harness.cpp";
    private static final String GENERATED = "generated";
    private static final String RUNTIME_SOURCE = """
            #include "verilated.cpp"
            #include "verilated_threads.cpp"
            #ifdef COVERAGE
            #include "verilated_cov.cpp"
            #endif
            """;

    private final Path workFolder;
    private final BuildCache cache;
    private final Effort effort;
    private final String versions;
    private final List<String> compilerOptions;
    private @Nullable Path runtime;

    public Verilator(Path workFolder, BuildCache cache, Effort effort) throws IOException {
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

    Path workFolder() {
        return workFolder;
    }

    Effort effort() {
        return effort;
    }

    /** The text of each file that is built, by its name. */
    static Map<String, String> sources(Hardware hardware, @Nullable EditedRtl edited) throws IOException {
        return edited == null ? Map.of(Hardware.FILE, hardware.verilog()) : edited.files();
    }

    /** The program for a design, or for a user's Verilog with that design's parameters. */
    Path build(Hardware hardware, @Nullable EditedRtl edited) throws IOException {
        List<String> overrides = new ArrayList<>();
        if (edited != null) {
            hardware.overridesFor(edited.files().values())
                    .forEach((name, value) -> overrides.add("-G" + name + "=" + value));
            hardware.macros().forEach(macro -> overrides.add("-D" + macro));
        }
        return build(sources(hardware, edited), overrides, Port.of(hardware), edited != null);
    }

    /** The program for a design that Yosys has written out again. */
    public Path buildNetlist(Hardware hardware, String netlist) throws IOException {
        return build(Map.of("netlist.v", netlist), List.of(), Port.of(hardware), false);
    }

    private Path build(Map<String, String> sources, List<String> overrides, List<Port> ports, boolean isEdited)
            throws IOException {
        SortedMap<String, String> files = new TreeMap<>(sources);
        List<String> arguments = new ArrayList<>(List.of("--cc", "--Mdir", GENERATED, "--top-module", Hardware.TOP));
        arguments.addAll(List.of("-Wno-fatal", "-Wno-lint", "-Wno-style", "--no-timing", "--unroll-count", "4096"));
        arguments.addAll(effort.verilatorOptions());
        arguments.addAll(overrides);
        files.keySet().stream().filter(name -> !name.endsWith("h")).forEach(arguments::add);
        files.put("ports.h", macro("INPUTS", ports, true) + macro("OUTPUTS", ports, false));
        files.put(HARNESS, Resources.text(Verilator.class, HARNESS));
        List<String> inputs = inputs(arguments);
        files.forEach((name, text) -> inputs.addAll(List.of(name, text)));
        return cache.fetch(inputs, () -> {
            Path folder = Files.createTempDirectory(workFolder, "design");
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            step(Tool.VERILATOR, folder, arguments, isEdited);
            return compile(folder, isEdited);
        });
    }

    private static String macro(String name, List<Port> ports, boolean inputs) {
        return ports.stream()
                .filter(port -> port.isInput() == inputs)
                .map(port -> " X(" + port.name() + ", " + port.chunks() + ")")
                .collect(Collectors.joining("", "#define " + name + "(X)", "\n"));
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
