package dev.tagline.engine.wide;

import dev.tagline.cache.Policy;
import dev.tagline.register.Declaration;
import java.util.List;
import java.util.Map;

/** A policy for sets of any width. It keeps its state as suits the host, and declares what hardware would keep. */
public interface WidePolicy extends Policy, AutoCloseable {
    List<Declaration> declarations();

    default Map<String, Long> statistics() {
        return Map.of();
    }

    /**
     * Guesses at the next victims of a cache that has one set, for the host to fetch ahead.
     *
     * @return how many ways it put in the array, which is at most {@code wanted}
     */
    default int likelyVictims(int[] ways, int wanted) {
        return 0;
    }

    @Override
    default void close() {}
}
