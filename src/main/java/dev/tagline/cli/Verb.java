package dev.tagline.cli;

import java.util.Locale;

/** The name and summary of each {@link Command}, in the order of the help. */
enum Verb {
    REPLAY("Hit rate, memory traffic and storage of each policy on each trace"),
    POLICIES("List the policies, their keys and defaults"),
    COST("The storage bill of each policy"),
    CLOCK("Cycles, latency and stalls of each policy in a clocked pipeline"),
    RTL("Write self-contained Verilog for one policy and geometry"),
    COSIM("Compare that Verilog with the clocked pipeline, on every cycle"),
    CONVERT("Copy a trace into another format"),
    GENERATE("Write a synthetic trace"),
    ANALYZE("The footprint and reuse distances of a trace"),
    PREDICT("LRU and FIFO hit rates from the Dan-Towsley model"),
    SWEEP("Every combination of policies and cache options, saved in a folder"),
    SEARCH("The best policies and keys within a budget of bits"),
    REPORT("Merge results into a table, CSV, JSON or a page with charts"),
    ;

    final String summary;

    Verb(String summary) {
        this.summary = summary;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A switch, so that a start loads only the command that it runs. */
    Command create() {
        return switch (this) {
            case REPLAY -> new ReplayCommand();
            case POLICIES -> new PoliciesCommand();
            case COST -> new CostCommand();
            case CLOCK -> new ClockCommand();
            case RTL -> new RtlCommand();
            case COSIM -> new CosimCommand();
            case CONVERT -> new ConvertCommand();
            case GENERATE -> new GenerateCommand();
            case ANALYZE -> new AnalyzeCommand();
            case PREDICT -> new PredictCommand();
            case SWEEP -> new SweepCommand();
            case SEARCH -> new SearchCommand();
            case REPORT -> new ReportCommand();
        };
    }
}
