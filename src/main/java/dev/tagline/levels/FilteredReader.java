package dev.tagline.levels;

import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a trace on one thread, through the levels in front if there are any. */
public final class FilteredReader implements AutoCloseable {
    private final TraceReader reader;
    private final @Nullable Hierarchy levels;
    private final Batch entering;
    private int from;
    private boolean ended;

    /**
     * Opens a trace.
     *
     * @param behind the line size and the columns that are wanted behind the levels
     * @param cuts whether to cut the levels' requests at the ends of such lines
     */
    public FilteredReader(TraceSource source, Front front, ReadOptions behind, boolean cuts) {
        levels = front.isEmpty() ? null : new Hierarchy(source.name(), front, behind, cuts, 0, false);
        reader = TraceReader.open(source, levels == null ? behind : levels.entering());
        entering = reader.newBatch();
    }

    /** The reader in front of the levels. */
    public TraceReader source() {
        return reader;
    }

    public Batch newBatch() {
        return levels == null ? reader.newBatch() : levels.newBatch();
    }

    /** Fills a batch with the next requests; false at the end. The last batch may be empty. */
    public boolean next(Batch batch) {
        if (levels == null) {
            return reader.next(batch);
        }
        batch.clear();
        if (ended) {
            return false;
        }
        from = levels.pass(entering, from, batch);
        while (from == entering.size() && !ended) {
            ended = !reader.next(entering);
            from = levels.pass(entering, 0, batch);
        }
        if (ended) {
            levels.finish(batch);
        }
        return true;
    }

    /** The levels' counts so far. */
    public List<LevelResult> results() {
        return levels == null ? List.of() : levels.results();
    }

    @Override
    public void close() {
        if (levels != null) {
            levels.close();
        }
        reader.close();
    }
}
