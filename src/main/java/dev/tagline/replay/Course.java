package dev.tagline.replay;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.levels.Front;
import dev.tagline.levels.Hierarchy;
import dev.tagline.levels.LevelResult;
import dev.tagline.schedule.Job;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One trace's way to the caches under study, and what all their lanes share: the levels in front and the counting. */
public final class Course {
    /** Each takes about 250 bytes until it is printed. */
    private static final int MOST_INTERVAL_ROWS = 1_000_000;

    private final TraceSource source;
    private final ReadOptions columns;
    private final Counting counting;
    private final @Nullable Hierarchy front;
    private final InstructionLane instructions;
    private final AtomicLong intervalRows;

    /**
     * A course that has not started.
     *
     * @param columns what the lanes' batches have
     * @param intervalRows counts the rows of intervals that the whole run keeps
     */
    Course(TraceSource source, Front levels, ReadOptions columns, Counting counting, AtomicLong intervalRows) {
        this.source = source;
        this.columns = columns.withInstructions();
        this.counting = counting;
        this.intervalRows = intervalRows;
        front = levels.isEmpty()
                ? null
                : new Hierarchy(source.name(), levels, this.columns, true, counting.warmup(), counting.byMaster());
        instructions = new InstructionLane(counting, front);
    }

    public Job job(List<? extends Lane> ofDesigns) {
        List<Lane> lanes = new ArrayList<>(ofDesigns);
        lanes.add(instructions);
        return new Job(source, front == null ? columns : front.entering(), front, lanes);
    }

    public String trace() {
        return source.name();
    }

    ReadOptions columns() {
        return columns;
    }

    Counting counting() {
        return counting;
    }

    /** How many of the accesses that reach the lanes count for nothing. It is known before the first that counts. */
    public long warmup() {
        return front == null ? counting.warmup() : front.warmupRequests();
    }

    /** Known once the lanes have had the whole trace. */
    List<LevelResult> levels() {
        return front == null ? List.of() : front.results();
    }

    /** Known once the lanes have had the whole trace. */
    InstructionLane instructions() {
        return instructions;
    }

    /** Refuses a run that would keep too many intervals. */
    void admitRows(int rows) {
        if (intervalRows.addAndGet(rows) > MOST_INTERVAL_ROWS) {
            throw new BadInputException("--interval " + counting.interval() + " gives more than "
                    + Text.count(MOST_INTERVAL_ROWS, "row")
                    + " over all traces and policies; make it longer, or cut the trace short with --limit");
        }
    }
}
