package dev.tagline.bench;

import dev.tagline.cache.OutcomeLog;

/** Takes what a pipeline answers, in the order of the answers. */
@FunctionalInterface
public interface Responses {
    /** Takes each response's outcome, and its request's master if the trace was read with them. */
    void add(OutcomeLog outcomes, int[] masters, int from, int to);
}
