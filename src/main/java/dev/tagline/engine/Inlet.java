package dev.tagline.engine;

import dev.tagline.trace.Batch;

/** Where an access can enter: a cache, or the way past one. */
public interface Inlet {
    /** Takes one access of a batch. */
    void accept(Batch batch, int index);

    /** Prepares the host for some of a batch's accesses. It changes no result. */
    default void lookAhead(Batch batch, int from, int to) {}
}
