package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.LevelOptions;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Design;
import dev.tagline.replay.Replay;
import dev.tagline.replay.Result;
import dev.tagline.replay.TraceResults;
import dev.tagline.report.IntervalRecords;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.ResultRecords;
import dev.tagline.report.html.HtmlReport;
import dev.tagline.report.text.ReplayTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Options;

final class ReplayCommand implements Command {
    @Override
    public String operands() {
        return "TRACE...";
    }

    @Override
    public String examples() {
        return """
                tagline replay traces/openarena-1m.txt.zst
                tagline replay --size 2M --ways 16 -p lru,drrip:m=2,opt --format csv a.din b.din.gz
                tagline replay --l1i 32K --l1d 32K --l2 256K --size 2M --classify program.lackey.xz
                xz -dc capture.xz | tagline replay -p course --master gpu -
                tagline replay -p all --html report.html traces/openarena-1m.txt.zst
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareAll(options);
        LevelOptions.declare(options);
        TraceOptions.declare(options);
        RunOptions.declareWarmup(options);
        options.addOption(Arguments.flag("by-master", "split the counts by bus master"));
        options.addOption(Arguments.valued("interval", "N", "give the counts of each stretch of N accesses"));
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
        options.addOption(Arguments.valued("html", "FILE", "also write a page with charts"));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.anyGeometry(arguments);
        List<Design> designs = RunOptions.designs(arguments, geometry, terminal);
        long interval = arguments.whole("interval", 0, 1, Long.MAX_VALUE);
        boolean byMaster = arguments.has("by-master");
        Path page = arguments.has("html") ? Outputs.file(arguments, "html", FileKind.page()) : null;
        Replay replay = new Replay(
                designs,
                TraceOptions.read(arguments, geometry.lineBytes()),
                new Counting(RunOptions.warmup(arguments), byMaster || page != null, page != null, interval));
        List<TraceResults> traces;
        try (Progress progress = new Progress(terminal, "replay")) {
            traces = replay.run(RunOptions.traces(arguments, terminal), RunOptions.threads(arguments), progress);
        }
        List<Result> results = new ArrayList<>();
        for (TraceResults trace : traces) {
            RunOptions.printNotes(trace, geometry, format, terminal);
            results.addAll(trace.results());
        }
        if (page != null) {
            HtmlReport.write(page, results, arguments.optionColumns());
        }
        if (format == OutputFormat.TABLE) {
            terminal.out().print(ReplayTable.of(traces, geometry.addressBits(), byMaster));
            if (!arguments.has("policy")) {
                terminal.out()
                        .println(
                                "'tagline search TRACE' finds the best policy and keys of the whole catalogue within a budget of bits.");
            }
        } else if (interval > 0) {
            IntervalRecords.of(results, byMaster, arguments.optionColumns()).print(format, terminal.out());
        } else {
            ResultRecords.of(results, byMaster, arguments.optionColumns()).print(format, terminal.out());
        }
        return DONE;
    }
}
