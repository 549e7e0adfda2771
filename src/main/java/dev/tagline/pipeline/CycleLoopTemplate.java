package dev.tagline.pipeline;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class CycleLoopTemplate extends CycleLoop {
    private static final Testbench BENCH = HiddenCopy.constant(MethodHandles.lookup(), Testbench.class);

    @Override
    long stride(long[] addresses, byte[] writes, int[] masters, double[] times, int from, int to, long now) {
        long cycle = now;
        for (int i = from; i < to; i++) {
            cycle = BENCH.request(addresses, writes, masters, times, i, cycle);
        }
        return cycle;
    }
}
