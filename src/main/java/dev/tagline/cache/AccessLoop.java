package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** Runs accesses through one cache, in code compiled for that cache alone. */
public abstract class AccessLoop {
    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "AccessLoopTemplate");

    /** Short strides make the JIT compile the loop as a hot method, once, and not also in mid-run. */
    private static final int STRIDE = 64;

    AccessLoop() {}

    public static AccessLoop of(Cache cache) {
        return TEMPLATE.instantiate(AccessLoop.class, cache);
    }

    /** Performs the accesses from {@code from} up to {@code to}, and stores each {@link Outcome} at the same index. */
    public final void run(long[] addresses, byte[] writes, byte[] outcomes, int from, int to) {
        for (int start = from; start < to; start += STRIDE) {
            stride(addresses, writes, outcomes, start, Math.min(to, start + STRIDE));
        }
    }

    abstract void stride(long[] addresses, byte[] writes, byte[] outcomes, int from, int to);
}
