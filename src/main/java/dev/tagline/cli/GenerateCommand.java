package dev.tagline.cli;

import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.trace.write.TraceWriter;
import dev.tagline.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** {@code generate}: writes a synthetic trace. */
final class GenerateCommand implements Command {
    /** The options that a pattern can also take as keys. */
    private final List<Option> patternOptions = List.of(
            Arguments.valued("count", "N", "accesses in each phase (1000000)"),
            Arguments.valued("blocks", "N", "blocks that each pattern draws from (1024)"),
            Arguments.valued("writes", "FRACTION", "share of the accesses that write (0)"),
            Arguments.valued("depth", "MEAN", "clustered: mean stack distance (an eighth of the blocks)"),
            Arguments.valued("partition", "SHARE:BLOCKS", "probabilistic: these blocks draw this share; repeat it"),
            Arguments.valued("zipf", "S", "probabilistic: the block of rank k has weight 1 / k^S (0)"),
            Arguments.valued("burst", "N", "correlated: references that follow a block's first (2)"),
            Arguments.valued("overlap", "N", "correlated: bursts under way at once (4)"));

    @Override
    public String operands() {
        return "PATTERN[:KEY=VALUE]...[+PATTERN...]...";
    }

    @Override
    public String examples() {
        return """
                # The patterns are sequential, loop, clustered, probabilistic and correlated.
                tagline generate loop --blocks 6 --count 6000 -o loop.txt
                tagline generate probabilistic --partition 0.8:200 --partition 0.2:800 | tagline analyze -
                # The options from --count to --overlap are also keys, for one pattern alone; so are
                # weight and start (its first block). "+" interleaves: a hot loop disturbed by a scan.
                tagline generate loop:blocks=100:weight=3+sequential -o mixed.txt
                # Several operands are phases, one after another: a loop, a scan, the same loop again.
                tagline generate loop sequential:count=5000 loop:start=0 --count 20000 -o phases.txt
                """;
    }

    @Override
    public void declare(Options options) {
        patternOptions.forEach(options::addOption);
        options.addOption(Arguments.valued("stride", "BYTES", "distance from one block to the next (64)"));
        options.addOption(Arguments.valued("seed", "N", "the same seed gives the same trace (1)"));
        options.addOption(Arguments.valued("to", "FORMAT", String.join(", ", TraceWriter.formatNames()) + " (game)"));
        options.addOption(
                Arguments.valued('o', "output", "FILE", "compressed if it ends in .gz, .xz or .zst (standard output)"));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (Option option : patternOptions) {
            if (arguments.has(option.getLongOpt())) {
                given.put(option.getLongOpt(), arguments.all(option.getLongOpt()));
            }
        }
        Workload workload = new Workload(
                arguments.operands("pattern"),
                given,
                arguments.bytes("stride", 64),
                arguments.whole("seed", 1, 0, Long.MAX_VALUE));
        String format = TraceWriter.checkedFormat(arguments.text("to", "game"));
        if (arguments.text("output", "-").equals("-")) {
            workload.writeTo(TraceWriter.of(format, terminal.out()));
        } else {
            Path file = Outputs.file(arguments, "output", FileKind.trace(format), List.of());
            TraceWriter.writeFile(file, out -> workload.writeTo(TraceWriter.of(format, out)));
        }
        return DONE;
    }
}
