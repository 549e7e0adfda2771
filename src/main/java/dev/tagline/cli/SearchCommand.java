package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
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
import dev.tagline.common.BadInputException;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Design;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.html.HtmlReport;
import dev.tagline.report.text.SearchReport;
import dev.tagline.search.Budget;
import dev.tagline.search.Objective;
import dev.tagline.search.Podium;
import dev.tagline.search.Search;
import dev.tagline.search.Track;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

final class SearchCommand implements Command {
    private static final int STEPS = 300;
    private static final int MOST_STEPS = 10_000;

    @Override
    public String operands() {
        return "TRAIN... [--test TRACE...]";
    }

    @Override
    public String examples() {
        return """
                tagline search traces/openarena-1m.txt.zst
                tagline search --budget 2.5/line monday.txt --test tuesday.txt --html front.html
                tagline search -p 'rrip:m=1..3:write-hit=0|keep' --objective traffic monday.txt
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued("budget", "BITS", "N bits, N/line, or lru for what LRU takes (lru)"));
        Option test = Arguments.valued("test", "TRACE...", "traces that score the result and never steer it");
        test.setArgs(Option.UNLIMITED_VALUES);
        options.addOption(test);
        options.addOption(
                Arguments.valued("objective", "GOAL", "hits, or traffic: the fewest bytes to memory and back (hits)"));
        PolicyOptions.declare(
                options, "policies to search; a bare name has its keys tuned, and given keys take 1..3 and a|b (all)");
        options.addOption(Arguments.valued("steps", "N", "changes of a key to try (" + STEPS + ")"));
        options.addOption(Arguments.valued("seed", "N", "seed of the order in which they are tried (1)"));
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        CacheOptions.declareOrganisation(options);
        LevelOptions.declare(options);
        TraceOptions.declare(options);
        RunOptions.declareWarmup(options);
        RunOptions.declareThreads(options);
        options.addOption(Arguments.formatOption());
        options.addOption(Arguments.valued("html", "FILE", "also write a page with charts of the finalists"));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.format();
        if (arguments.has("test") && arguments.allOperands().isEmpty()) {
            throw new BadInputException("name a trace to train on, before --test, which takes all the names after it");
        }
        Geometry geometry = CacheOptions.geometry(arguments);
        Design lru = RunOptions.designs(
                        arguments, geometry, List.of(Catalogue.builtIn().parse("lru")))
                .get(0);
        Path page = arguments.has("html") ? Outputs.file(arguments, "html", FileKind.page()) : null;
        Search search = new Search(
                new Track(
                        RunOptions.traces(arguments, terminal),
                        lru,
                        TraceOptions.read(arguments, geometry.lineBytes()),
                        new Counting(RunOptions.warmup(arguments), page != null, page != null),
                        RunOptions.threads(arguments)),
                arguments.all("test").stream()
                        .map(name -> TraceOptions.source(name, terminal))
                        .toList(),
                Budget.bits(arguments.text("budget", "lru"), lru.blueprint()),
                arguments.choice("objective", Objective.HITS),
                arguments.integer("steps", STEPS, 0, MOST_STEPS),
                arguments.whole("seed", 1, 0, Long.MAX_VALUE));
        Podium podium;
        try (Progress progress = new Progress(terminal, "search")) {
            podium = search.run(PolicyOptions.limited(arguments, Catalogue.ALL, terminal), terminal::note, progress);
        }
        podium.readings().forEach(reading -> RunOptions.printNotes(reading, terminal));
        if (page != null) {
            HtmlReport.write(page, podium.results(), arguments.optionColumns());
        }
        SearchReport report = new SearchReport(podium);
        report.print(report.heading(), format, terminal.out());
        return DONE;
    }
}
