package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** Runs accesses through one cache, in code compiled for that cache alone. */
public abstract class AccessLoop {
    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "AccessLoopTemplate");

    /** A start in short strides makes the JIT compile the loop as a hot method, once, and not also in mid-run. */
    private static final int SHORT_STRIDES = 6000;

    private static final int SHORT_STRIDE = 8;
    private static final int LONG_STRIDE = 1024;

    private long strides;

    AccessLoop() {}

    /** A loop for about so many accesses or more. A long run repays some preparation. */
    public static AccessLoop of(Cache cache, long accesses) {
        if (accesses >= Rehearsal.LONG_RUN) {
            Rehearsal.of(cache);
        }
        return TEMPLATE.instantiate(AccessLoop.class, cache);
    }

    /** Performs the accesses from {@code from} up to {@code to}, and stores each {@link Outcome} at the same index. */
    public final void run(long[] addresses, byte[] writes, byte[] outcomes, int from, int to) {
        int start = from;
        while (start < to) {
            int end = Math.min(to, start + (strides++ < SHORT_STRIDES ? SHORT_STRIDE : LONG_STRIDE));
            stride(addresses, writes, outcomes, start, end);
            start = end;
        }
    }

    abstract void stride(long[] addresses, byte[] writes, byte[] outcomes, int from, int to);
}
