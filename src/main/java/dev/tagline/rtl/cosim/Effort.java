package dev.tagline.rtl.cosim;

import java.util.List;

/** How hard a Verilator build tries to be fast. */
enum Effort {
    /** For a short run, where building takes most of the time. */
    QUICK_BUILD,
    QUICK_RUN,
    /** For a race: all that Verilator's manual advises for speed. */
    FASTEST;

    private static final long SHORT_RUN_ACCESSES = 50_000;

    static Effort suiting(long accesses) {
        return accesses <= SHORT_RUN_ACCESSES ? QUICK_BUILD : QUICK_RUN;
    }

    List<String> verilatorOptions() {
        return this == FASTEST
                ? List.of("-O3", "--x-assign", "fast", "--x-initial", "fast", "--noassert")
                : List.of("--x-assign", "unique", "--x-initial", "unique");
    }

    List<String> compilerOptions() {
        return switch (this) {
            case QUICK_BUILD -> List.of("-O0");
            case QUICK_RUN -> List.of("-O1");
            case FASTEST -> List.of("-O3", "-march=native", "-fno-stack-protector");
        };
    }
}
