package dev.tagline.policy.reference;

import dev.tagline.cache.Cache;
import dev.tagline.trace.Purpose;
import java.util.Random;

/** One request, with every field that a policy can see. */
public record Access(long address, int kind, int master, long pc) {
    private static final int[] KINDS = {
        Purpose.READ,
        Purpose.READ,
        Purpose.READ,
        Purpose.FETCH,
        Purpose.FETCH,
        Purpose.PREFETCH,
        Purpose.WRITE,
        Purpose.WRITE_BACK
    };

    /** A request of any kind. Its master and PC are two of a few, so that a policy can learn about them. */
    public static Access random(long address, Random dice) {
        long sender = dice.nextInt(4) == 0 ? dice.nextInt(12) : Long.remainderUnsigned(address >>> 6, 7);
        long scattered = sender * 0x9E37_79B9_7F4A_7C15L;
        return new Access(address, KINDS[dice.nextInt(KINDS.length)], (int) (scattered >>> 33), scattered);
    }

    public boolean writes() {
        return kind == Purpose.WRITE || kind == Purpose.WRITE_BACK;
    }

    /** Performs it in the product's cache, and returns its outcome. */
    public int playTo(Cache cache) {
        cache.present(kind, master, pc);
        return cache.access(address, writes() ? 1 : 0);
    }
}
