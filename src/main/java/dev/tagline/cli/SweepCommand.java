package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.Grid;
import dev.tagline.cli.options.LevelOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TimingOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.Text;
import dev.tagline.replay.Counting;
import dev.tagline.report.Merged;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.MergedTable;
import dev.tagline.sweep.Runner;
import dev.tagline.sweep.Shard;
import dev.tagline.sweep.Sweep;
import dev.tagline.sweep.Variant;
import java.io.IOException;
import java.util.List;
import org.apache.commons.cli.Options;

final class SweepCommand implements Command {
    private static final long MEMORY = 1L << 30;

    @Override
    public String operands() {
        return "--out DIR TRACE...";
    }

    @Override
    public String examples() {
        return """
                tagline sweep --out results --size 1M,2M,4M --ways 8,16,32 traces/openarena-1m.txt.zst
                tagline sweep --out results --size 2M,8M --line 64,128 -p all --shard 0/4 a.din b.din.gz
                # Each option of the cache or the pipeline that has a value takes a list, --address-bits aside.
                tagline sweep --out results --line 128 --sector 32,128 --index modulo,xor capture.txt
                tagline sweep --out results --clock --mshrs 8,32 --victim-in-flight stall,detach capture.txt
                # A level has commas of its own, so repeat its option; none stands for no such level.
                tagline sweep --out results --l1d 32K --l2 none --l2 256K,ways=4 program.lackey.xz
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(
                Arguments.valued("out", "DIR", "the folder of results; those that it holds are not run again"));
        PolicyOptions.declare(options);
        CacheOptions.declareAll(options);
        LevelOptions.declare(options);
        options.addOption(Arguments.flag("clock", "run each point in the pipeline, and give its cycles too"));
        TimingOptions.declare(options, 0);
        TraceOptions.declare(options);
        RunOptions.declareWarmup(options);
        options.addOption(Arguments.flag("by-master", "split the counts by bus master"));
        options.addOption(Arguments.valued("shard", "I/N", "run only part I of N, counted from 0 (0/1)"));
        options.addOption(Arguments.valued("memory", "BYTES", "for the caches that share one pass over a trace (1G)"));
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.format();
        Runner runner = new Runner(
                arguments.path("out"),
                Shard.parse(arguments.text("shard", "0/1")),
                arguments.bytes("memory", MEMORY),
                RunOptions.threads(arguments));
        List<Variant> variants = Grid.variants(arguments, terminal);
        Geometry first = variants.get(0).design().geometry();
        Sweep sweep = new Sweep(
                RunOptions.traces(arguments, terminal),
                variants,
                arguments.all("plugin").stream().map(Arguments::toPath).toList(),
                new Counting(RunOptions.warmup(arguments), arguments.has("by-master"), false));
        Runner.Finished finished;
        try (Progress progress = new Progress(terminal, "sweep")) {
            finished = runner.run(sweep, terminal::note, progress);
        }
        finished.notes().forEach(terminal::note);
        finished.rows().stream()
                .filter(row -> row.count("address_bits") != first.addressBits())
                .map(row -> Text.escaped(row.cell("trace").toString()) + " has " + row.count("address_bits")
                        + "-bit addresses, so tags were widened")
                .distinct()
                .forEach(terminal::note);
        MergedTable.print(Merged.of(finished.rows()), format, terminal.out());
        return DONE;
    }
}
