package dev.tagline.bench;

import dev.tagline.pipeline.Timing;

/**
 * How a pipeline is run.
 *
 * @param cyclesPerTick cycles per unit of the trace's arrival times, or {@link #SATURATE}
 * @param checksData whether data is carried, and every response compared with a flat memory
 */
public record Conditions(Timing timing, double cyclesPerTick, BackPressure backPressure, boolean checksData) {
    /** Ignores arrival times: each request is offered as soon as the one before it is taken. */
    public static final double SATURATE = 0;

    public static final Conditions DEFAULT = new Conditions(Timing.DEFAULT, SATURATE, BackPressure.NONE, false);

    public boolean followsTrace() {
        return cyclesPerTick != SATURATE;
    }

    public Conditions checkingData() {
        return new Conditions(timing, cyclesPerTick, backPressure, true);
    }
}
