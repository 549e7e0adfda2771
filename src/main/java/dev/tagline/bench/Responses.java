package dev.tagline.bench;

/** Takes what a pipeline answers, in the order of the answers. */
@FunctionalInterface
public interface Responses {
    /** Takes each response's {@link dev.tagline.cache.Outcome}, and its request's master if the trace was read with them. */
    void add(byte[] outcomes, int[] masters, int from, int to);
}
