package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import java.lang.invoke.MethodHandles;

/** Runs accesses through one cache, in code compiled for that cache alone. */
abstract class AccessLoop {
    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "AccessLoopTemplate");

    /** A start in short strides makes the JIT compile the loop as a hot method, once, and not also in mid-run. */
    private static final int SHORT_STRIDES = 6000;

    private static final int SHORT_STRIDE = 8;
    private static final int LONG_STRIDE = 1024;

    private long strides;

    AccessLoop() {}

    /** Has this class initialised. */
    static void load() {}

    /** A loop for about so many accesses or more. A long run repays some preparation. */
    static AccessLoop of(Cache cache, long accesses, boolean byVector) {
        if (accesses >= Rehearsal.LONG_RUN) {
            Rehearsal.of(cache, byVector);
        }
        return TEMPLATE.instantiate(AccessLoop.class, new Lookup(cache, byVector));
    }

    /** Performs the accesses from {@code from} up to {@code to}. The batch must have the columns that the cache needs. */
    final void run(Batch batch, OutcomeLog log, int from, int to) {
        int start = from;
        while (start < to) {
            int end = Math.min(to, start + (strides++ < SHORT_STRIDES ? SHORT_STRIDE : LONG_STRIDE));
            stride(batch, log, start, end);
            start = end;
        }
    }

    abstract void stride(Batch batch, OutcomeLog log, int from, int to);
}
