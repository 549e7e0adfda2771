package dev.tagline.cli;

import dev.tagline.bench.Simulation;
import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.stress.Stress;
import dev.tagline.rtl.stress.WrittenBench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

final class RtlCommand implements Command {
    private static final String POLICY = "lru";

    @Override
    public String operands() {
        return "--out DIR";
    }

    @Override
    public String examples() {
        return """
                tagline rtl -p drrip --size 256K --ways 8 --out drrip
                verilator --lint-only -Wall drrip/tagline_cache.sv
                tagline rtl -p lru --size 8K --ways 4 --testbench --out lru
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued("out", "DIR", "the folder to write tagline_cache.sv in"));
        options.addOption(
                Arguments.valued('p', "policy", "POLICY", "one policy, as name[:key=value]... (" + POLICY + ")"));
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        CacheOptions.declareOrganisation(options);
        TimingOptions.declareBuffers(options);
        options.addOption(Arguments.flag("testbench", "add a self-checking bench for Icarus or Verilator"));
        options.addOption(Arguments.valued("limit", "N", "the bench's accesses (" + WrittenBench.USUAL_ACCESSES + ")"));
        options.addOption(Arguments.valued("seed", "N", "seed of the bench's traffic (1)"));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        Path folder = arguments.path("out");
        List<PolicySpec> policies = PolicyOptions.wanted(arguments, POLICY);
        if (policies.size() != 1) {
            throw new BadInputException("a design has one policy, and --policy names " + policies.size());
        }
        Hardware design = hardware(arguments, policies.get(0), CacheOptions.geometry(arguments));
        Stress stress = benchStress(arguments, design);
        List<String> files = stress == null
                ? List.of(Hardware.FILE)
                : List.of(Hardware.FILE, WrittenBench.BENCH, WrittenBench.VECTORS);
        for (String file : files) {
            Outputs.refuseOtherKind("out", folder.resolve(file), FileKind.verilog());
        }
        Path file = design.writeTo(folder);
        terminal.note("wrote " + Text.escaped(file.toString()) + " for "
                + Text.escaped(policies.get(0).label()) + "; the top module is tagline_cache");
        if (stress != null) {
            WrittenBench.write(design, stress, folder);
            terminal.note(
                    "wrote " + WrittenBench.BENCH + " and its vectors beside it; its first lines say how to run it");
        }
        return DONE;
    }

    /** Null unless a bench is wanted. */
    private static @Nullable Stress benchStress(Arguments arguments, Hardware design) {
        if (!arguments.has("testbench")) {
            for (String option : List.of("limit", "seed")) {
                if (arguments.has(option)) {
                    throw new BadInputException("--" + option + " needs --testbench");
                }
            }
            return null;
        }
        Simulation.checkDataFits(design.geometry());
        return new Stress(
                arguments.whole("limit", WrittenBench.USUAL_ACCESSES, 1, WrittenBench.MOST_ACCESSES),
                arguments.whole("seed", 1, 0, Long.MAX_VALUE));
    }

    /** A design for each policy that is asked for and has Verilog. */
    static List<Hardware> designs(Arguments arguments, Terminal terminal, Geometry geometry) {
        Hardware.check(geometry);
        return PolicyOptions.select(arguments, terminal, policy -> hardware(arguments, policy, geometry)).stream()
                .map(policy -> hardware(arguments, policy, geometry))
                .toList();
    }

    private static Hardware hardware(Arguments arguments, PolicySpec policy, Geometry geometry) {
        return new Hardware(
                policy,
                geometry,
                CacheOptions.writePolicy(arguments),
                CacheOptions.organisation(arguments, geometry),
                TimingOptions.timing(arguments));
    }
}
