package dev.tagline.cli;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.cache.Geometry;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.LevelOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.CosimReport;
import dev.tagline.report.text.MutationReport;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.BuildCache;
import dev.tagline.rtl.cosim.Cosimulation;
import dev.tagline.rtl.cosim.Cosimulation.Findings;
import dev.tagline.rtl.cosim.EditedRtl;
import dev.tagline.rtl.mutation.Mutation;
import dev.tagline.rtl.stress.Stress;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

final class CosimCommand implements Command {
    private static final int BACK_PRESSURE = 25;

    @Override
    public String operands() {
        return "TRACE | --stress";
    }

    @Override
    public String examples() {
        return """
                tagline cosim traces/openarena-1m.txt.zst
                tagline cosim --stress -p all --size 8K --ways 4
                tagline cosim --stress --coverage -p drrip --size 256K --ways 8 --rtl my-edits
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        CacheOptions.declareOrganisation(options);
        TimingOptions.declare(options, BACK_PRESSURE);
        options.addOption(Arguments.valued("rtl", "DIR", "check the Verilog in this folder, and not Tagline's own"));
        options.addOption(Arguments.flag(
                "stress", "in place of a trace, hard traffic and resets made from --seed; --limit sets its length"));
        options.addOption(
                Arguments.flag("coverage", "report the lines, toggles, stalls and hazards that were reached"));
        options.addOption(Arguments.valued(
                "mutants",
                "N",
                "with --stress: plant N faults in each design with Yosys, and list those that survive"));
        TraceOptions.declare(options);
        LevelOptions.declare(options);
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        Conditions conditions = TimingOptions.conditions(arguments, BACK_PRESSURE, true);
        Stress stress = arguments.has("stress") ? stress(arguments, conditions) : null;
        List<Hardware> designs = RtlCommand.designs(arguments, terminal, geometry);
        Simulation.checkDataFits(geometry);
        if (arguments.has("mutants")) {
            return mutate(arguments, terminal, designs, stress);
        }
        Cosimulation cosimulation = new Cosimulation(
                designs,
                arguments.has("rtl") ? new EditedRtl(arguments.path("rtl")) : null,
                BuildCache.ofUser(System.getenv()),
                arguments.has("coverage"),
                RunOptions.threads(arguments));
        Findings findings;
        try (Progress progress = new Progress(terminal, "cosim")) {
            if (stress != null) {
                findings = cosimulation.run(stress, progress);
            } else {
                TraceSource trace = TraceOptions.source(arguments.operand("trace"), terminal);
                ReadOptions options = TraceOptions.read(arguments, geometry.lineBytes());
                findings = cosimulation.run(
                        trace,
                        LevelOptions.front(arguments),
                        options,
                        conditions,
                        CacheOptions.isAddressWidthFixed(arguments),
                        progress);
            }
        }
        findings.notes().forEach(terminal::note);
        if (format != OutputFormat.TABLE) {
            CosimReport.records(findings, arguments.has("coverage")).print(format, terminal.out());
        } else if (stress != null) {
            terminal.out().print(CosimReport.table(findings, stress));
        } else {
            terminal.out().print(CosimReport.table(findings, conditions));
        }
        return findings.passed() ? DONE : FAILED;
    }

    /** Survivors are a finding and not a failure, so the status is 0 either way. */
    private static int mutate(Arguments arguments, Terminal terminal, List<Hardware> designs, @Nullable Stress stress)
            throws IOException {
        if (stress == null || arguments.has("rtl") || arguments.has("coverage")) {
            throw new BadInputException("--mutants needs --stress, and goes with neither --rtl nor --coverage");
        }
        Mutation mutation = new Mutation(
                stress,
                (int) arguments.whole("mutants", 1, 1, Mutation.MOST_MUTANTS),
                BuildCache.ofUser(System.getenv()),
                RunOptions.threads(arguments));
        List<Mutation.Kills> scores;
        try (Progress progress = new Progress(terminal, "mutants")) {
            scores = mutation.run(designs, progress);
        }
        if (arguments.format() == OutputFormat.TABLE) {
            terminal.out().print(MutationReport.table(scores, stress));
        } else {
            MutationReport.records(scores).print(arguments.format(), terminal.out());
        }
        return DONE;
    }

    /** What the options say of memory and back-pressure holds throughout; the stress varies the rest. */
    private static Stress stress(Arguments arguments, Conditions given) {
        arguments.refuseOperands();
        Options ofTraces = new Options();
        TraceOptions.declare(ofTraces);
        LevelOptions.declare(ofTraces);
        for (Option option : ofTraces.getOptions()) {
            if (arguments.has(option.getLongOpt()) && !option.getLongOpt().equals("limit")) {
                throw new BadInputException("--" + option.getLongOpt() + " is for a trace, and --stress reads none");
            }
        }
        if (given.followsTrace()) {
            throw new BadInputException("--arrival trace is for a trace, and --stress reads none");
        }
        return new Stress(
                arguments.whole("limit", Stress.USUAL_ACCESSES, 1, Stress.MOST_ACCESSES),
                given.backPressure().seed(),
                ifGiven(arguments, "memory-latency", given.timing().memoryLatency()),
                ifGiven(arguments, "memory-interval", given.timing().memoryInterval()),
                ifGiven(arguments, "back-pressure", given.backPressure().percent()));
    }

    private static OptionalInt ifGiven(Arguments arguments, String option, int value) {
        return arguments.has(option) ? OptionalInt.of(value) : OptionalInt.empty();
    }
}
