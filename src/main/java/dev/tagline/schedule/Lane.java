package dev.tagline.schedule;

import dev.tagline.trace.Batch;

/**
 * Something that takes a whole trace, batch by batch and in order. Its methods are called by one thread at a time,
 * though not always the same one. A lane should take its memory only when the first batch comes.
 */
public interface Lane extends AutoCloseable {
    /** Called before the first batch, with a guess at the trace's accesses. It may decide the speed, but no result. */
    default void expect(long accesses) {}

    /** Takes the next accesses. Other lanes are reading the same batch, and it is reused afterwards. */
    void accept(Batch batch);

    /** Called when every lane has had the last batch, unless the trace turned out to be bad. */
    default void finish() {}

    /** Called last, whatever happened. */
    @Override
    default void close() {}
}
