package dev.tagline.schedule;

import dev.tagline.trace.Batch;

/**
 * Stands between a trace and its lanes, and turns the trace's accesses into those that the lanes see. Its methods are
 * called by one thread at a time, in the order of the trace.
 */
public interface Stage extends AutoCloseable {
    /** An empty batch for {@link #pass} to fill. */
    Batch newBatch();

    /**
     * Takes a batch's accesses from an index on, and appends what becomes of them to another batch.
     *
     * @return the index of the first access that it did not take, which is short of the end only if {@code out} is full
     */
    int pass(Batch in, int from, Batch out);

    /** Called when the trace has ended, with the last batch that the lanes will see. */
    void finish(Batch last);

    /** Called last, whatever happened. */
    @Override
    void close();
}
