package dev.tagline.rtl.mutation;

import dev.tagline.common.Resources;
import dev.tagline.rtl.cosim.Port;
import dev.tagline.rtl.synthesis.Yosys;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Has ABC prove that a mutant changes no output in any cycle after a reset. The proof holds for any state at power-up
 * and any inputs, further resets included, so long as memory answers only reads that it was asked for.
 */
final class Equivalence {
    /** ABC's own time limits do not cover all its steps. */
    private static final int SECONDS = 60;

    /** Merges the flip-flops, and then the gates, that induction shows to be equal, and searches what is left. */
    private static final String PROVE = "&get; &scl; &lcorr; &scorr; &put; dc2; pdr";

    private static final String ALL = "all.aig";

    private final Path folder;
    private final int count;

    /** Writes one circuit that has all these mutants, each with an input that switches it on. */
    Equivalence(Yosys netlist, List<Port> ports, List<Mutant> mutants) throws IOException {
        folder = netlist.folder();
        count = mutants.size();
        Files.writeString(folder.resolve("surroundings.sv"), surroundings(ports));
        List<String> commands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            commands.add(mutants.get(i).switchedBy(switchOf(i), 1, 1));
        }
        commands.addAll(List.of(
                "read_verilog -sv surroundings.sv",
                "hierarchy -check -top surroundings",
                "proc; flatten; memory_collect; memory_map; dffunmap; techmap; setundef -undriven -zero",
                "aigmap; opt_clean -purge",
                // Each flip-flop without a first value takes it from an input, which both sides of a proof share.
                "write_aiger -zinit -symbols " + ALL));
        netlist.run(commands);
        Tool.ABC.run(folder, List.of("-s", "-c", only(-1, "original.aig")));
    }

    /** False if the mutant differs, and also if ABC cannot tell in time. */
    boolean isProved(int mutant) throws IOException {
        String own = "mutant" + mutant;
        String steps = only(mutant, own + ".aig") + "; miter -n original.aig " + own + ".aig; " + PROVE;
        Tool.ABC.attempt(folder, List.of("-s", "-c", steps + "; write_status " + own + ".status"), SECONDS);
        Path status = folder.resolve(own + ".status");
        return Files.exists(status) && Files.readString(status).startsWith("snl_UNSAT");
    }

    /** The steps that write the circuit with no other mutant on. */
    private String only(int mutant, String file) {
        return IntStream.range(0, count)
                .mapToObj(i -> "cof " + switchOf(i) + (i == mutant ? " 1; " : " 0; "))
                .collect(Collectors.joining("", "read_aiger " + ALL + "; logic; ", "strash; write_aiger " + file));
    }

    private String surroundings(List<Port> ports) {
        StringBuilder declarations = new StringBuilder();
        StringBuilder masking = new StringBuilder();
        StringBuilder connections = new StringBuilder();
        for (int i = 0; i < count; i++) {
            declarations.append(",\n    input wire " + switchOf(i));
            connections.append(", ." + switchOf(i));
        }
        for (Port port : ports) {
            String range = " [" + (port.bits() - 1) + ":0] ";
            String name = port.name();
            declarations.append(",\n    " + (port.isInput() ? "input" : "output") + " wire" + range + name);
            if (!port.isInput()) {
                masking.append("  wire" + range + "raw_" + name + ";\n");
                masking.append("  assign " + name + " = started_q ? raw_" + name + " : '0;\n");
                connections.append(", ." + name + "(raw_" + name + ")");
            } else if (!name.equals("mem_rsp_valid_i")) {
                connections.append(", ." + name);
            }
        }
        return Resources.text(Equivalence.class, "surroundings.sv")
                .replace("@PORTS@", declarations)
                .replace("@OUTPUTS@", masking)
                .replace("@CONNECTIONS@", connections);
    }

    private static String switchOf(int mutant) {
        return "mutant_" + mutant + "_i";
    }
}
