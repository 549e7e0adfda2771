package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class AccessLoopTemplate extends AccessLoop {
    private static final Cache CACHE = HiddenCopy.constant(MethodHandles.lookup(), Cache.class);

    private static final int LOOKAHEAD = 6;

    /** Stored only so that the JIT keeps the read. */
    long prefetched;

    @Override
    void stride(long[] addresses, byte[] writes, byte[] outcomes, int from, int to) {
        for (int i = from; i < to; i++) {
            prefetched = CACHE.prefetch(addresses[Math.min(i + LOOKAHEAD, to - 1)]);
            outcomes[i] = (byte) CACHE.access(addresses[i], writes[i]);
        }
    }
}
