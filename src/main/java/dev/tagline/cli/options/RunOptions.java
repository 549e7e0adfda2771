package dev.tagline.cli.options;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.engine.Blueprint;
import dev.tagline.levels.Front;
import dev.tagline.replay.Design;
import dev.tagline.replay.TraceResults;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.Headings;
import dev.tagline.schedule.Reading;
import dev.tagline.trace.TraceSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.cli.Options;

/** What the commands that run traces through caches have in common. */
public final class RunOptions {
    private static final int MOST_THREADS = 1024;

    private RunOptions() {}

    public static void declareWarmup(Options options) {
        options.addOption(Arguments.valued("warmup", "N", "count nothing for the first N accesses (0)"));
    }

    public static void declareThreads(Options options) {
        options.addOption(Arguments.valued("threads", "N", "threads to use; never changes a result (all cores)"));
    }

    public static long warmup(Arguments arguments) {
        return arguments.whole("warmup", 0, 0, Long.MAX_VALUE);
    }

    public static int threads(Arguments arguments) {
        return arguments.integer("threads", Runtime.getRuntime().availableProcessors(), 1, MOST_THREADS);
    }

    public static List<Design> designs(Arguments arguments, Geometry geometry, List<PolicySpec> policies) {
        List<Design> designs = new ArrayList<>();
        Front front = LevelOptions.front(arguments);
        for (PolicySpec policy : policies) {
            designs.add(new Design(
                    CacheOptions.blueprint(arguments, geometry, policy),
                    front,
                    CacheOptions.isAddressWidthFixed(arguments)));
        }
        return designs;
    }

    /** The designs of the policies asked for that can run in a replay, with a note for each that a preset loses. */
    public static List<Design> designs(Arguments arguments, Geometry geometry, Terminal terminal) {
        // A bad option is no fault of any one policy, and so is refused before they are tried.
        Blueprint cache =
                CacheOptions.blueprint(arguments, geometry, Catalogue.builtIn().parse("lru"));
        return designs(
                arguments,
                geometry,
                PolicyOptions.select(
                        arguments, terminal, policy -> cache.withPolicy(policy).check()));
    }

    /** The traces that the operands name. */
    public static List<TraceSource> traces(Arguments arguments, Terminal terminal) {
        List<String> operands = arguments.operands("trace");
        if (Collections.frequency(operands, "-") > 1) {
            throw new BadInputException("standard input, '-', can be read only once");
        }
        List<TraceSource> traces = new ArrayList<>();
        for (String operand : operands) {
            traces.add(TraceOptions.source(operand, terminal));
        }
        return traces;
    }

    /** Also says that tags were widened, in a format that has no heading to say so. */
    public static void printNotes(TraceResults trace, Geometry planned, OutputFormat format, Terminal terminal) {
        printNotes(trace.reading(), terminal);
        String widening = Headings.widening(trace.results().get(0), planned.addressBits());
        if (format != OutputFormat.TABLE && !widening.isEmpty()) {
            terminal.note(widening.strip());
        }
    }

    public static void printNotes(Reading reading, Terminal terminal) {
        for (String note : reading.notes()) {
            terminal.note(note);
        }
    }
}
