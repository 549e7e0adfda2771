package dev.tagline.cli;

import dev.tagline.analysis.ReuseAnalysis;
import dev.tagline.analysis.ReuseProfile;
import dev.tagline.report.ReuseSummary;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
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
        TraceOptions.declare(options);
    }

    static ReusePass read(String trace, boolean keepHistory, Arguments arguments, Terminal terminal) {
        int lineBytes = CacheOptions.lineBytes(arguments);
        ReadOptions options = TraceOptions.read(arguments, lineBytes).withMasters();
        ReuseAnalysis analysis = new ReuseAnalysis(lineBytes, keepHistory);
        try (TraceReader reader = TraceReader.open(TraceOptions.source(trace, terminal), options)) {
            Batch batch = reader.newBatch();
            while (reader.next(batch)) {
                analysis.accept(batch);
            }
            reader.notes().forEach(terminal::note);
            ReuseProfile profile = analysis.finish();
            return new ReusePass(analysis, profile, ReuseSummary.heading(trace, reader.formatName(), profile));
        }
    }
}
