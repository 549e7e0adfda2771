package dev.tagline.cli;

import dev.tagline.analysis.Prediction;
import dev.tagline.analysis.RandomTrial;
import dev.tagline.analysis.ReuseCurve;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Popularity;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.PredictionTable;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Options;

/** {@code predict}: the Dan-Towsley model. */
final class PredictCommand implements Command {
    private static final long REFERENCES = 2_000_000;

    @Override
    public String operands() {
        return "";
    }

    @Override
    public String examples() {
        return """
                tagline predict --partition 0.8:200 --partition 0.2:800 --buffer 50,300 --simulate
                tagline predict --from traces/openarena-1m.txt.zst --buffer 16384,65536
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued(
                "partition",
                "SHARE:BLOCKS",
                "these blocks draw this share of the references; repeat it, to a sum of 1"));
        options.addOption(Arguments.valued("from", "TRACE", "fit the partitions to a trace's popularity instead"));
        options.addOption(Arguments.valued("buffer", "LIST", "buffer sizes in blocks (1,2,4,...)"));
        options.addOption(Arguments.flag("simulate", "put a simulated rate beside each prediction"));
        options.addOption(Arguments.valued("count", "N", "references in each simulation (" + REFERENCES + ")"));
        options.addOption(Arguments.valued("seed", "N", "seed of the simulation (1)"));
        ReusePass.declare(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        if (arguments.has("from") == arguments.has("partition")) {
            throw new BadInputException("give either --partition SHARE:BLOCKS, repeated, or --from TRACE");
        }
        OutputFormat format = arguments.format();
        List<Integer> buffers = arguments.integers("buffer", 1, Prediction.MOST_BUFFER);
        long references = arguments.whole("count", REFERENCES, 1, Long.MAX_VALUE);
        long seed = arguments.whole("seed", 1, 0, Long.MAX_VALUE);

        String heading = "";
        ReuseCurve traceCurve = null;
        Popularity popularity;
        if (arguments.has("from")) {
            ReusePass pass = ReusePass.read(arguments.required("from"), true, arguments, terminal);
            heading = pass.heading();
            traceCurve = pass.profile().curve();
            popularity = pass.analysis().history().popularity();
        } else {
            popularity = Popularity.parse(arguments.list("partition", ""));
        }
        List<Prediction> predictions = Prediction.of(
                popularity,
                buffers.isEmpty() ? Prediction.doublingBuffers(popularity) : buffers,
                arguments.has("simulate") ? new RandomTrial(popularity, references, seed) : null);
        new PredictionTable(popularity, predictions, traceCurve).print(heading, format, terminal.out());
        return DONE;
    }
}
