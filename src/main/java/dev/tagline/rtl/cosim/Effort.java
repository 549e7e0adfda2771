package dev.tagline.rtl.cosim;

import java.util.List;

/** What a Verilator build is for, which decides its options. */
public enum Effort {
    /** For a short run, where building takes most of the time. */
    QUICK_BUILD,
    QUICK_RUN,
    /** Counts the lines, toggles and hazards that a run reaches. */
    COVERAGE,
    /** For a netlist with faults that the port {@code mutant_i} switches on. */
    MUTANTS,
    /** For a race: all that Verilator's manual advises for speed, and no assertions. */
    FASTEST;

    private static final long SHORT_RUN_ACCESSES = 50_000;

    static Effort suiting(long accesses) {
        return accesses <= SHORT_RUN_ACCESSES ? QUICK_BUILD : QUICK_RUN;
    }

    List<String> verilatorOptions() {
        String options = switch (this) {
            case QUICK_BUILD, QUICK_RUN -> "--assert --x-assign unique --x-initial unique";
            case COVERAGE ->
                "--assert --x-assign unique --x-initial unique" + " --coverage-line --coverage-toggle --coverage-user";
            case MUTANTS -> "--x-assign 0 --x-initial unique";
            case FASTEST -> "-O3 --x-assign fast --x-initial fast -DSYNTHESIS";
        };
        return List.of(options.split(" ", -1));
    }

    List<String> compilerOptions() {
        return switch (this) {
            case QUICK_BUILD -> List.of("-O0");
            case QUICK_RUN -> List.of("-O1");
            case COVERAGE -> List.of("-O0", "-DCOVERAGE", "-DVM_COVERAGE=1");
            case MUTANTS -> List.of("-O1", "-DMUTANTS");
            case FASTEST -> List.of("-O3", "-march=native", "-fno-stack-protector");
        };
    }
}
