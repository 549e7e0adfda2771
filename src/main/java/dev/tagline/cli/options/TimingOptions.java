package dev.tagline.cli.options;

import dev.tagline.bench.BackPressure;
import dev.tagline.bench.Conditions;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.pipeline.Timing;
import org.apache.commons.cli.Options;

/** The options that decide when things happen in a pipeline. */
public final class TimingOptions {
    private static final Timing USUAL = Timing.DEFAULT;

    private enum Pace {
        SATURATE,
        TRACE
    }

    private enum VictimInFlight {
        STALL,
        DETACH
    }

    private TimingOptions() {}

    /** Those that shape the hardware. */
    public static void declareBuffers(Options options) {
        options.addOption(Arguments.valued("mshrs", "N", "line reads that can be outstanding (" + USUAL.mshrs() + ")"));
        options.addOption(Arguments.valued(
                "writeback-buffer", "N", "writes that can wait for memory (" + USUAL.writebackBuffer() + ")"));
        options.addOption(Arguments.valued(
                "tag-latency", "CYCLES", "that the tag and policy RAMs take to answer (" + USUAL.tagLatency() + ")"));
        options.addOption(Arguments.valued(
                "data-latency", "CYCLES", "that the data array takes to answer (" + USUAL.dataLatency() + ")"));
        options.addOption(Arguments.valued(
                "victim-in-flight",
                "MODE",
                "stall: a miss waits for its victim's own fill; detach: it does not (stall)"));
    }

    public static void declare(Options options, int backPressure) {
        declareBuffers(options);
        options.addOption(Arguments.valued(
                "memory-latency", "CYCLES", "from a read to its line (" + USUAL.memoryLatency() + ")"));
        options.addOption(Arguments.valued(
                "memory-interval", "CYCLES", "from one line transfer to the next (" + USUAL.memoryInterval() + ")"));
        options.addOption(Arguments.valued(
                "arrival", "MODE", "saturate: requests come back to back; trace: at the trace's times (saturate)"));
        options.addOption(Arguments.valued("cycles-per-tick", "X", "cycles per unit of the trace's time (1)"));
        options.addOption(Arguments.valued(
                "back-pressure", "PERCENT", "how often each channel is held back at random (" + backPressure + ")"));
        options.addOption(Arguments.valued("seed", "N", "seed of the back-pressure (1)"));
    }

    public static Timing timing(Arguments arguments) {
        return new Timing(
                arguments.integer("mshrs", USUAL.mshrs(), 1, Timing.MOST_ENTRIES),
                arguments.integer("writeback-buffer", USUAL.writebackBuffer(), 1, Timing.MOST_ENTRIES),
                arguments.integer("memory-latency", USUAL.memoryLatency(), 1, Timing.MOST_LATENCY),
                arguments.integer("memory-interval", USUAL.memoryInterval(), 1, Timing.MOST_INTERVAL),
                arguments.integer("tag-latency", USUAL.tagLatency(), 1, Timing.MOST_RAM_LATENCY),
                arguments.integer("data-latency", USUAL.dataLatency(), 1, Timing.MOST_RAM_LATENCY),
                arguments.choice("victim-in-flight", VictimInFlight.STALL) == VictimInFlight.DETACH);
    }

    public static Conditions conditions(Arguments arguments, int backPressure, boolean checksData) {
        return new Conditions(
                timing(arguments),
                cyclesPerTick(arguments),
                new BackPressure(
                        arguments.integer("back-pressure", backPressure, 0, BackPressure.MOST_PERCENT),
                        arguments.whole("seed", 1, 0, Long.MAX_VALUE)),
                checksData);
    }

    private static double cyclesPerTick(Arguments arguments) {
        if (arguments.choice("arrival", Pace.SATURATE) == Pace.TRACE) {
            return Quantities.parseDecimal("--cycles-per-tick", arguments.text("cycles-per-tick", "1"), 1e-12, 1e12);
        }
        if (arguments.has("cycles-per-tick")) {
            throw new BadInputException("--cycles-per-tick needs --arrival trace");
        }
        return Conditions.SATURATE;
    }
}
