package dev.tagline.cli;

import java.util.Locale;
import java.util.function.Supplier;

/** The name and summary of each {@link Command}, in the order of the help. */
@SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
enum Verb {
    REPLAY("Hit rate, memory traffic and storage of each policy on each trace", ReplayCommand::new),
    POLICIES("List the policies, their keys and defaults", PoliciesCommand::new),
    COST("The storage bill of each policy", CostCommand::new),
    CLOCK("Cycles, latency and stalls of each policy in a clocked pipeline", ClockCommand::new),
    RTL("Write self-contained Verilog for one policy and geometry", RtlCommand::new),
    COSIM("Compare that Verilog with the clocked pipeline, on every cycle", CosimCommand::new),
    CONVERT("Copy a trace into another format", ConvertCommand::new),
    GENERATE("Write a synthetic trace", GenerateCommand::new),
    ANALYZE("The footprint and reuse distances of a trace", AnalyzeCommand::new),
    PREDICT("LRU and FIFO hit rates from the Dan-Towsley model", PredictCommand::new),
    SWEEP("Every combination of sizes, ways, lines and policies, saved in a folder", SweepCommand::new),
    SEARCH("The best policies and keys within a budget of bits", SearchCommand::new),
    REPORT("Merge results into a table, CSV, JSON or a page with charts", ReportCommand::new),
    ;

    final String summary;
    private final Supplier<Command> constructor;

    Verb(String summary, Supplier<Command> constructor) {
        this.summary = summary;
        this.constructor = constructor;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Command create() {
        return constructor.get();
    }
}
