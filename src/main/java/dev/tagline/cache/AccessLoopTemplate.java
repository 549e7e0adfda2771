package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class AccessLoopTemplate extends AccessLoop {
    private static final Cache CACHE = HiddenCopy.constant(MethodHandles.lookup(), Cache.class);

    private static final int LOOKAHEAD = 6;

    /** Stored only so that the JIT keeps the read. */
    long prefetched;

    @Override
    void stride(Batch batch, OutcomeLog log, int from, int to) {
        long[] addresses = batch.addresses();
        byte[] writes = batch.writes();
        int[] lengths = batch.lengths();
        byte[] flags = log.flags;
        short[] traffic = log.traffic;
        for (int i = from; i < to; i++) {
            prefetched = CACHE.prefetch(addresses[Math.min(i + LOOKAHEAD, to - 1)]);
            CACHE.present(
                    CACHE.seesKind ? batch.kinds()[i] : 0,
                    CACHE.seesMaster ? batch.masters()[i] : 0,
                    CACHE.seesPc ? batch.pcs()[i] : 0);
            int outcome = CACHE.access(addresses[i], writes[i], CACHE.needsSizes ? lengths[i] : 1, false);
            flags[i] = (byte) outcome;
            if (CACHE.needsSizes) {
                traffic[i] = (short) (outcome >>> Byte.SIZE);
            }
        }
    }
}
