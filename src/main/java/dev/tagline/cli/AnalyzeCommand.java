package dev.tagline.cli;

import dev.tagline.analysis.ReuseCurve;
import dev.tagline.analysis.ReuseProfile;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Lazy;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.BlockTable;
import dev.tagline.report.text.CurveTable;
import dev.tagline.report.text.Listing;
import dev.tagline.report.text.ReuseSummary;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.cli.Options;

/** {@code analyze}: a trace's footprint and reuse. */
final class AnalyzeCommand implements Command {
    @Override
    public String operands() {
        return "TRACE";
    }

    @Override
    public String examples() {
        return """
                tagline analyze traces/openarena-1m.txt.zst
                tagline analyze --curve --master gpu traces/openarena-1m.txt.zst
                tagline analyze --blocks --format csv traces/openarena-1m.txt.zst > blocks.csv
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.flag("curve", "the exact hit rate of a fully associative LRU cache, by size"));
        options.addOption(Arguments.valued("lines", "LIST", "the curve's sizes in lines, or all (1,2,4,...)"));
        options.addOption(Arguments.flag("blocks", "each block's references, IRR and recency"));
        ReusePass.declare(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        boolean curve = arguments.has("curve") || arguments.has("lines");
        boolean blocks = arguments.has("blocks");
        if (curve && blocks) {
            throw new BadInputException("--curve and --blocks are different tables; ask for one at a time");
        }
        OutputFormat format = arguments.format();
        IntFunction<List<Integer>> sizes = sizesForFootprint(arguments);
        ReusePass pass = ReusePass.read(arguments.operand("trace"), blocks, arguments, terminal);
        ReuseProfile profile = pass.profile();
        Listing listing;
        if (blocks) {
            listing = new BlockTable(pass.analysis().history().blocks());
        } else if (curve) {
            listing = new CurveTable(profile, sizes.apply(profile.footprint()));
        } else {
            listing = new ReuseSummary(profile);
        }
        listing.print(pass.heading(), format, terminal.out());
        return DONE;
    }

    private static IntFunction<List<Integer>> sizesForFootprint(Arguments arguments) {
        if (!arguments.has("lines")) {
            return ReuseCurve::doublingSizes;
        }
        if (arguments.required("lines").equalsIgnoreCase("all")) {
            return footprint -> Lazy.list(footprint, index -> index + 1);
        }
        List<Integer> given = arguments.integers("lines", 1, Integer.MAX_VALUE);
        return footprint -> given;
    }
}
