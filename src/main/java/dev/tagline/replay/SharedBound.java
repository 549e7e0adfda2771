package dev.tagline.replay;

import dev.tagline.analysis.Belady;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one copy of a trace that serves all of a job's {@link BoundLane}s. The lane that is furthest ahead writes it. */
final class SharedBound {
    private final ReadOptions columns;
    private @Nullable Belady belady;
    private long batches;

    SharedBound(ReadOptions columns) {
        this.columns = columns;
    }

    /** Takes the trace's batch of this number, unless another lane has already brought it. */
    synchronized void offer(long number, Batch batch) {
        if (belady == null) {
            belady = new Belady(columns);
        }
        if (number == batches) {
            belady.accept(batch);
            batches++;
        }
    }

    synchronized Belady belady() {
        return Objects.requireNonNull(belady);
    }

    synchronized void close() {
        if (belady != null) {
            belady.close();
        }
        belady = null;
    }
}
