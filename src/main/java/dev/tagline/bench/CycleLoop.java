package dev.tagline.bench;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import java.lang.invoke.MethodHandles;

/** Clocks one testbench, in code compiled for it alone. */
abstract class CycleLoop {
    /** The most requests in one call: few, so that the JIT compiles the loop as a hot method. */
    static final int STRIDE = 64;

    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "CycleLoopTemplate");

    static CycleLoop of(Testbench bench) {
        return TEMPLATE.instantiate(CycleLoop.class, bench);
    }

    /** Runs from cycle {@code now} until these accesses have been accepted, and returns the cycle after that. */
    abstract long stride(Batch batch, int from, int to, long now);
}
