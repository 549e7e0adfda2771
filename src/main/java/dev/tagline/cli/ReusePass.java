package dev.tagline.cli;

import dev.tagline.analysis.ReuseAnalysis;
import dev.tagline.analysis.ReuseProfile;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.LevelOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.levels.Front;
import dev.tagline.levels.Hierarchy;
import dev.tagline.report.text.ReuseSummary;
import dev.tagline.schedule.Fanout;
import dev.tagline.schedule.Job;
import dev.tagline.schedule.Lane;
import dev.tagline.schedule.Reading;
import dev.tagline.trace.ReadOptions;
import java.util.List;
import org.apache.commons.cli.Options;

/**
 * A trace that has been read for its reuse, as {@code analyze} and {@code predict --from} both do.
 *
 * @param heading names the trace and its footprint, above a table
 */
record ReusePass(ReuseAnalysis analysis, ReuseProfile profile, String heading) {
    static void declare(Options options) {
        options.addOption(
                Arguments.valued("line", "BYTES", "size of a block, a power of two (" + CacheOptions.LINE + ")"));
        LevelOptions.declare(options);
        PolicyOptions.declarePlugins(options);
        TraceOptions.declare(options);
        RunOptions.declareThreads(options);
    }

    static ReusePass read(String trace, boolean keepHistory, Arguments arguments, Terminal terminal) {
        int lineBytes = CacheOptions.lineBytes(arguments);
        ReadOptions options = TraceOptions.read(arguments, lineBytes).withMasters();
        ReuseAnalysis analysis = new ReuseAnalysis(lineBytes, keepHistory);
        Front front = LevelOptions.front(arguments);
        Hierarchy levels = front.isEmpty() ? null : new Hierarchy(trace, front, options, true, 0, false);
        Job job = new Job(
                TraceOptions.source(trace, terminal),
                levels == null ? options : levels.entering(),
                levels,
                List.<Lane>of(analysis::accept));
        Reading reading;
        try (Progress progress = new Progress(terminal, "analyze")) {
            reading = Fanout.run(job, RunOptions.threads(arguments), progress);
        }
        RunOptions.printNotes(reading, terminal);
        ReuseProfile profile = analysis.finish();
        return new ReusePass(analysis, profile, ReuseSummary.heading(trace, reading.description(), profile));
    }
}
