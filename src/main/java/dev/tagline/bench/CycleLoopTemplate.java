package dev.tagline.bench;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class CycleLoopTemplate extends CycleLoop {
    private static final Testbench BENCH = HiddenCopy.constant(MethodHandles.lookup(), Testbench.class);

    @Override
    long stride(Batch batch, int from, int to, long now) {
        long cycle = now;
        int next = from;
        // Were the step in an inner loop, the JIT would copy it and run out of inlining.
        while (true) {
            if (!BENCH.requester.isOffering()) {
                if (next == to) {
                    return cycle;
                }
                BENCH.offer(batch, next++, cycle);
            }
            cycle = BENCH.step(cycle);
        }
    }
}
