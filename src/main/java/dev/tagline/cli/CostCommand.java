package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.CostReport;
import dev.tagline.rtl.PolicyParameters;
import dev.tagline.rtl.synthesis.Logic;
import dev.tagline.rtl.synthesis.Synthesis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Options;

final class CostCommand implements Command {
    @Override
    public String operands() {
        return "";
    }

    @Override
    public String examples() {
        return """
                tagline cost -p all
                tagline cost --size 2M --ways 16 -p drrip,lirs --registers
                tagline cost --synthesize --liberty /usr/share/qflow/tech/osu018/osu018_stdcells.lib
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        options.addOption(Arguments.flag("registers", "list every register with its depth and width"));
        options.addOption(Arguments.flag("synthesize", "add each policy's cells and logic depth, from Yosys"));
        options.addOption(Arguments.valued(
                "liberty", "FILE", "with --synthesize: map to this cell library, and add area and critical path"));
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        boolean itemised = arguments.has("registers");
        boolean synthesized = arguments.has("synthesize");
        if (arguments.has("liberty") && !synthesized) {
            throw new BadInputException("--liberty needs --synthesize");
        }
        if (itemised && synthesized && format != OutputFormat.TABLE) {
            throw new BadInputException("--registers and --synthesize have different columns; ask for one at a time");
        }
        int threads = RunOptions.threads(arguments);
        List<PolicySpec> policies;
        List<Logic> logic = List.of();
        if (synthesized) {
            PolicyParameters.check(geometry);
            policies = PolicyOptions.select(arguments, terminal, wanted -> PolicyParameters.of(wanted, geometry));
            Path liberty = arguments.has("liberty") ? arguments.path("liberty") : null;
            try (Progress progress = new Progress(terminal, "synthesis")) {
                logic = Synthesis.of(policies, geometry, liberty, threads, progress);
            }
        } else {
            policies = PolicyOptions.select(arguments, terminal, wanted -> wanted.bill(geometry));
        }
        List<CostReport.Entry> entries = new ArrayList<>();
        for (PolicySpec policy : policies) {
            entries.add(new CostReport.Entry(policy.label(), policy.bill(geometry)));
        }
        CostReport report = new CostReport(entries, logic);
        if (format == OutputFormat.TABLE) {
            terminal.out().print(report.heading() + "\n" + report.totalsTable());
            terminal.out().print(itemised ? "\n" + report.registersTable() : "");
        } else {
            (itemised ? report.registers() : report.totals()).print(format, terminal.out());
        }
        return DONE;
    }
}
