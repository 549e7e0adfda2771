package dev.tagline.cli;

import dev.tagline.bench.Conditions;
import dev.tagline.bench.Simulation;
import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.LevelOptions;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Replay;
import dev.tagline.replay.clock.ClockedResult;
import dev.tagline.replay.clock.ClockedTrace;
import dev.tagline.replay.clock.Clocking;
import dev.tagline.report.ClockRecords;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.ClockTable;
import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Waveform;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

final class ClockCommand implements Command {
    private static final int BACK_PRESSURE = 0;
    private static final long VCD_CYCLES = 10_000;

    @Override
    public String operands() {
        return "TRACE...";
    }

    @Override
    public String examples() {
        return """
                tagline clock traces/openarena-1m.txt.zst
                tagline clock -p lru,drrip --mshrs 32 --memory-latency 200 --check-data capture.txt
                tagline clock -p lru --vcd lru.vcd --vcd-from 50000 --vcd-cycles 2000 capture.txt
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        CacheOptions.declareOrganisation(options);
        LevelOptions.declare(options);
        TimingOptions.declare(options, BACK_PRESSURE);
        options.addOption(Arguments.flag("check-data", "carry data, and compare every read with a flat memory"));
        options.addOption(Arguments.valued("vcd", "FILE", "write a waveform of the first policy on the first trace"));
        options.addOption(Arguments.valued("vcd-from", "CYCLE", "where the waveform starts (0)"));
        options.addOption(Arguments.valued("vcd-cycles", "N", "the waveform's length (" + VCD_CYCLES + ")"));
        TraceOptions.declare(options);
        RunOptions.declareWarmup(options);
        options.addOption(Arguments.flag("by-master", "split the counts, but not the timing, by bus master"));
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        Conditions conditions = TimingOptions.conditions(arguments, BACK_PRESSURE, arguments.has("check-data"));
        if (conditions.checksData()) {
            Simulation.checkDataFits(geometry);
        }
        List<PolicySpec> policies = PolicyOptions.select(arguments, terminal, policy -> policy.bill(geometry));
        boolean byMaster = arguments.has("by-master");
        Replay untimed = new Replay(
                RunOptions.designs(arguments, geometry, policies),
                TraceOptions.read(arguments, geometry.lineBytes()),
                new Counting(RunOptions.warmup(arguments), byMaster, false));
        List<ClockedTrace> traces = clockAndRecord(new Clocking(untimed, conditions), arguments, terminal);
        for (ClockedTrace trace : traces) {
            RunOptions.printNotes(trace.untimed(), geometry, format, terminal);
        }
        if (format == OutputFormat.TABLE) {
            terminal.out().print(ClockTable.of(traces, conditions, geometry.addressBits(), byMaster));
        } else {
            ClockRecords.of(traces, byMaster, arguments.optionColumns()).print(format, terminal.out());
        }
        return conditions.checksData() ? reportDataCheck(traces, terminal) : DONE;
    }

    private static List<ClockedTrace> clockAndRecord(Clocking clocking, Arguments arguments, Terminal terminal)
            throws IOException {
        if (!arguments.has("vcd")) {
            if (arguments.has("vcd-from") || arguments.has("vcd-cycles")) {
                throw new BadInputException("--vcd-from and --vcd-cycles need --vcd FILE");
            }
            return clock(clocking, arguments, terminal, null);
        }
        Waveform waveform = new Waveform(
                Outputs.file(arguments, "vcd", FileKind.waveform()),
                arguments.whole("vcd-from", 0, 0, Waveform.LAST_CYCLE),
                arguments.whole("vcd-cycles", VCD_CYCLES, 1, Waveform.LAST_CYCLE));

        Waveform.Recording<List<ClockedTrace>> recording =
                waveform.record(probe -> clock(clocking, arguments, terminal, probe));
        terminal.note("wrote " + Text.count(recording.cycles(), "cycle") + " of "
                + name(recording.result().get(0).results().get(0)) + " to "
                + Text.escaped(waveform.file().toString()));
        return recording.result();
    }

    private static List<ClockedTrace> clock(
            Clocking clocking, Arguments arguments, Terminal terminal, @Nullable Probe probe) {
        try (Progress progress = new Progress(terminal, "clock")) {
            return clocking.run(RunOptions.traces(arguments, terminal), RunOptions.threads(arguments), progress, probe);
        }
    }

    static int reportDataCheck(List<ClockedTrace> traces, Terminal terminal) {
        terminal.out().flush();
        int status = DONE;
        for (ClockedTrace trace : traces) {
            for (ClockedResult clocked : trace.results()) {
                if (clocked.dataError().isPresent()) {
                    terminal.note("the data check failed for " + name(clocked) + ": "
                            + clocked.dataError().get());
                    status = FAILED;
                }
            }
        }
        if (status == DONE) {
            terminal.note("the data check passed: every read returned what a flat memory holds");
        }
        return status;
    }

    private static String name(ClockedResult clocked) {
        return Text.escaped(
                clocked.result().policy() + " on " + clocked.result().trace());
    }
}
