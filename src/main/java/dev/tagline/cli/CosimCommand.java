package dev.tagline.cli;

import dev.tagline.bench.Conditions;
import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.CosimReport;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.BuildCache;
import dev.tagline.rtl.cosim.Cosimulation;
import dev.tagline.rtl.cosim.Cosimulation.Findings;
import dev.tagline.rtl.cosim.EditedRtl;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Options;

final class CosimCommand implements Command {
    private static final int BACK_PRESSURE = 25;

    @Override
    public String operands() {
        return "TRACE";
    }

    @Override
    public String examples() {
        return """
                tagline cosim traces/openarena-1m.txt.zst
                tagline cosim -p all --size 8K --ways 4 --limit 20000 traces/openarena-1m.txt.zst
                tagline cosim -p drrip --size 256K --ways 8 --rtl my-edits capture.txt
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        TimingOptions.declare(options, BACK_PRESSURE);
        options.addOption(Arguments.valued("rtl", "DIR", "check the Verilog in this folder, and not Tagline's own"));
        TraceOptions.declare(options);
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        Hardware.check(geometry);
        Conditions conditions = TimingOptions.conditions(arguments, BACK_PRESSURE, true);
        List<PolicySpec> policies =
                PolicyOptions.select(arguments, terminal, policy -> RtlCommand.hardware(arguments, policy));
        Cosimulation cosimulation = new Cosimulation(
                policies.stream()
                        .map(policy -> RtlCommand.hardware(arguments, policy))
                        .toList(),
                CacheOptions.isAddressWidthFixed(arguments),
                conditions,
                arguments.has("rtl") ? new EditedRtl(arguments.path("rtl")) : null,
                BuildCache.ofUser(System.getenv()));
        Findings findings;
        try (Progress progress = new Progress(terminal, "cosim")) {
            findings = cosimulation.run(
                    TraceOptions.source(arguments.operand("trace"), terminal),
                    TraceOptions.read(arguments, geometry.lineBytes()),
                    RunOptions.threads(arguments),
                    progress);
        }
        findings.notes().forEach(terminal::note);
        if (format == OutputFormat.TABLE) {
            terminal.out().print(CosimReport.table(findings, conditions));
        } else {
            CosimReport.records(findings).print(format, terminal.out());
        }
        return findings.passed() ? DONE : FAILED;
    }
}
