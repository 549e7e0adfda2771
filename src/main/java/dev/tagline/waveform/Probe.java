package dev.tagline.waveform;

import java.util.List;

/** Looks at the signals in chosen cycles, which are then never skipped. */
public interface Probe {
    long NEVER = Long.MAX_VALUE;

    /** Called once, before the first cycle. */
    void attach(List<Signal> signals);

    /** The first cycle, from this one on, that it wants to see, or {@link #NEVER}. */
    long nextCycle(long from);

    /** Called when the cycle's wires have settled, before its clock edge. */
    void sample(long cycle);
}
