package dev.tagline.cache;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class AccessLoopTemplate extends AccessLoop {
    private static final Lookup LOOKUP = HiddenCopy.constant(MethodHandles.lookup(), Lookup.class);
    private static final Cache CACHE = LOOKUP.cache();

    @Override
    void stride(Batch batch, OutcomeLog log, int from, int to) {
        long[] addresses = batch.addresses();
        byte[] writes = batch.writes();
        int[] lengths = batch.lengths();
        byte[] flags = log.flags;
        short[] traffic = log.traffic;

        long next = addresses[from];
        int guess = LOOKUP.guess(next);
        for (int i = from; i < to; i++) {
            long address = next;
            next = addresses[Math.min(i + 1, to - 1)];

            int nextGuess = LOOKUP.guess(next);
            int way = LOOKUP.confirm(address, guess);
            guess = LOOKUP.carry(nextGuess, next, address, way);
            CACHE.present(
                    CACHE.seesKind ? batch.kinds()[i] : 0,
                    CACHE.seesMaster ? batch.masters()[i] : 0,
                    CACHE.seesPc ? batch.pcs()[i] : 0);
            int outcome = CACHE.access(address, writes[i], CACHE.needsSizes ? lengths[i] : 1, way, false);
            flags[i] = (byte) outcome;
            if (CACHE.needsSizes) {
                traffic[i] = (short) (outcome >>> Byte.SIZE);
            }
        }
    }
}
