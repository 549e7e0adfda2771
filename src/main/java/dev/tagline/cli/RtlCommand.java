package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.Options;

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
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        Path folder = arguments.path("out");
        List<PolicySpec> policies = PolicyOptions.wanted(arguments, POLICY);
        if (policies.size() != 1) {
            throw new BadInputException("a design has one policy, and --policy names " + policies.size());
        }
        Path file = hardware(arguments, policies.get(0)).writeTo(folder);
        terminal.note("wrote " + Text.escaped(file.toString()) + " for "
                + Text.escaped(policies.get(0).label()) + "; the top module is tagline_cache");
        return DONE;
    }

    static Hardware hardware(Arguments arguments, PolicySpec policy) {
        return hardware(arguments, policy, CacheOptions.geometry(arguments));
    }

    static Hardware hardware(Arguments arguments, PolicySpec policy, Geometry geometry) {
        return new Hardware(
                policy,
                geometry,
                CacheOptions.writePolicy(arguments),
                CacheOptions.organisation(arguments, geometry),
                TimingOptions.timing(arguments));
    }
}
