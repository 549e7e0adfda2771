package dev.tagline.cli;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.CostReport;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.synthesis.Fpga;
import dev.tagline.rtl.synthesis.Library;
import dev.tagline.rtl.synthesis.Logic;
import dev.tagline.rtl.synthesis.Synthesis;
import java.io.IOException;
import java.math.BigDecimal;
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
                tagline cost --size 32K --ways 4 -p lru,drrip --fpga ecp5
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        CacheOptions.declareOrganisation(options);
        options.addOption(Arguments.flag("registers", "list every register with its depth and width"));
        options.addOption(Arguments.flag("synthesize", "add each policy's cells and logic depth, from Yosys"));
        options.addOption(Arguments.valued(
                "liberty", "FILE", "with --synthesize: map to this cell library, and add areas and slowest paths"));
        options.addOption(Arguments.valued(
                "bit-cell-area",
                "X",
                "with --liberty: one bit of SRAM, in the library's unit of area (" + Library.BIT_CELL_AREA + ")"));
        options.addOption(Arguments.valued(
                "fpga", "FAMILY", "ecp5 or ice40: add the whole cache's LUTs, flip-flops and block RAMs, from Yosys"));
        TimingOptions.declareBuffers(options);
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        Organisation organisation = CacheOptions.organisation(arguments, geometry);
        boolean itemised = arguments.has("registers");
        checkCombination(arguments, format);
        int threads = RunOptions.threads(arguments);
        List<PolicySpec> policies;
        List<Logic> logic = List.of();
        List<Fpga.Usage> mapped = List.of();
        if (arguments.has("synthesize") || arguments.has("fpga")) {
            Fpga family = arguments.choice("fpga", Fpga.ECP5);
            List<Hardware> designs = RtlCommand.designs(
                    arguments, terminal, arguments.has("fpga") ? geometry : Synthesis.withLinesThatFit(geometry));
            policies = designs.stream().map(Hardware::policy).toList();
            try (Progress progress = new Progress(terminal, "synthesis");
                    Synthesis synthesis = new Synthesis(threads, progress)) {
                if (arguments.has("liberty")) {
                    logic = synthesis.inCells(designs, library(arguments));
                } else if (arguments.has("synthesize")) {
                    logic = synthesis.inGates(designs);
                }
                if (arguments.has("fpga")) {
                    mapped = synthesis.inFpga(designs, family);
                }
            }
        } else {
            policies = PolicyOptions.select(arguments, terminal, wanted -> wanted.bill(geometry));
        }
        List<CostReport.Entry> entries = new ArrayList<>();
        for (PolicySpec policy : policies) {
            entries.add(new CostReport.Entry(policy.label(), Cache.bill(geometry, organisation, policy)));
        }
        CostReport report = new CostReport(entries, organisation, logic, mapped);
        if (format == OutputFormat.TABLE) {
            terminal.out().print(report.heading() + "\n" + report.totalsTable());
            report.wholeTable().ifPresent(table -> terminal.out().print("\n" + table));
            terminal.out().print(itemised ? "\n" + report.registersTable() : "");
        } else {
            (itemised ? report.registers() : report.totals()).print(format, terminal.out());
        }
        return DONE;
    }

    private static void checkCombination(Arguments arguments, OutputFormat format) {
        if (arguments.has("liberty") && !arguments.has("synthesize")) {
            throw new BadInputException("--liberty needs --synthesize");
        }
        if (arguments.has("bit-cell-area") && !arguments.has("liberty")) {
            throw new BadInputException("--bit-cell-area needs --liberty");
        }
        for (String other : List.of("synthesize", "fpga")) {
            if (arguments.has("registers") && arguments.has(other) && format != OutputFormat.TABLE) {
                throw new BadInputException(
                        "--registers and --" + other + " have different columns; ask for one at a time");
            }
        }
    }

    private static Library library(Arguments arguments) {
        String area = arguments.text("bit-cell-area", Library.BIT_CELL_AREA);
        return new Library(
                arguments.path("liberty"),
                BigDecimal.valueOf(Quantities.parseDecimal("--bit-cell-area", area, 1e-9, 1e9)));
    }
}
