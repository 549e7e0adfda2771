package dev.tagline.bench;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;

/** Turns a trace's arrival times into cycles. Its first access arrives in cycle 0. */
final class Arrivals {
    private static final double LAST_CYCLE = 0x1p56;

    private final String trace;
    private final double cyclesPerTick;
    private double firstTime = Double.NaN;

    Arrivals(String trace, double cyclesPerTick) {
        this.trace = trace;
        this.cyclesPerTick = cyclesPerTick;
    }

    long cycleOf(double time) {
        if (Double.isNaN(firstTime)) {
            firstTime = time;
        }
        double cycle = (time - firstTime) * cyclesPerTick;
        if (cycle < LAST_CYCLE) {
            return (long) cycle;
        }
        throw new BadInputException(Text.escaped(trace)
                + (Double.isNaN(time)
                        ? ": an access has no arrival time, which --arrival trace needs"
                        : ": the arrival time " + time + " is past cycle 2^56; lower --cycles-per-tick"));
    }
}
