package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class AccessLoopTemplate extends AccessLoop {
    private static final Cache CACHE = HiddenCopy.constant(MethodHandles.lookup(), Cache.class);

    @Override
    void stride(long[] addresses, byte[] writes, byte[] outcomes, int from, int to) {
        for (int i = from; i < to; i++) {
            outcomes[i] = (byte) CACHE.access(addresses[i], writes[i]);
        }
    }
}
