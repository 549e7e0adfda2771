package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.RunOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Progress;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Design;
import dev.tagline.report.Merged;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.MergedTable;
import dev.tagline.sweep.Grid;
import dev.tagline.sweep.Runner;
import dev.tagline.sweep.Shard;
import dev.tagline.sweep.Sweep;
import java.io.IOException;
import java.util.ArrayList;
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
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(
                Arguments.valued("out", "DIR", "the folder of results; those that it holds are not run again"));
        PolicyOptions.declare(options);
        options.addOption(Arguments.valued("size", "LIST", "capacities, such as 512K,1M (" + CacheOptions.SIZE + ")"));
        options.addOption(Arguments.valued("line", "LIST", "line sizes, powers of two (" + CacheOptions.LINE + ")"));
        options.addOption(Arguments.valued("ways", "LIST", "ways per set, 1 to 64 (" + CacheOptions.WAYS + ")"));
        CacheOptions.declareAddressBits(options);
        CacheOptions.declareWritePolicy(options);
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
        List<Design> designs = designs(arguments, terminal);
        Geometry first = designs.get(0).geometry();
        Sweep sweep = new Sweep(
                RunOptions.traces(arguments, terminal),
                designs,
                arguments.all("plugin").stream().map(Arguments::toPath).toList(),
                TraceOptions.read(arguments, first.lineBytes()),
                new Counting(RunOptions.warmup(arguments), arguments.has("by-master"), false),
                arguments.optionColumns());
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

    private static List<Design> designs(Arguments arguments, Terminal terminal) {
        List<Long> ways = arguments.list("ways", CacheOptions.WAYS).stream()
                .map(item -> Quantities.parseWhole("--ways", item, 1, Long.SIZE))
                .toList();
        Grid grid = Grid.of(
                sizes(arguments, "size", CacheOptions.SIZE),
                ways,
                sizes(arguments, "line", CacheOptions.LINE),
                PolicyOptions.wanted(arguments),
                terminal::note);
        List<Design> designs = new ArrayList<>();
        grid.policiesOf()
                .forEach((geometry, policies) -> designs.addAll(
                        RunOptions.designs(arguments, CacheOptions.withAddressBits(arguments, geometry), policies)));
        return designs;
    }

    private static List<Long> sizes(Arguments arguments, String name, String fallback) {
        return arguments.list(name, fallback).stream()
                .map(item -> Quantities.parseBytes("--" + name, item))
                .toList();
    }
}
