package dev.tagline.replay;

import dev.tagline.levels.Hierarchy;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Counts a trace's instructions after the warm-up, in all and in each interval. */
final class InstructionLane implements Lane {
    private final Counting counting;
    private final @Nullable Hierarchy front;

    /** The instructions since the trace's start, at the warm-up's end and then at each interval's. */
    private final List<Long> marks = new ArrayList<>();

    private long accesses;
    private long atLastAccess;
    private long atEnd;

    InstructionLane(Counting counting, @Nullable Hierarchy front) {
        this.counting = counting;
        this.front = front;
    }

    @Override
    public void accept(Batch batch) {
        long warmup = front == null ? counting.warmup() : front.warmupRequests();
        // A mark is set only once an access follows it, so that the last interval gets the last instructions.
        long reach = accesses + batch.size() - warmup;
        if (marks.isEmpty() && reach > 0) {
            marks.add(front == null ? after(warmup, batch) : front.warmupInstructions());
        }
        while (counting.interval() > 0 && reach > 0 && (reach - 1) / counting.interval() >= marks.size()) {
            marks.add(after(warmup + marks.size() * counting.interval(), batch));
        }
        atLastAccess = after(accesses + batch.size(), batch);
        accesses += batch.size();
        atEnd = batch.instructionsAtEnd();
    }

    /** The instructions once so many accesses are made. A filtered batch does not know the count at its start. */
    private long after(long position, Batch batch) {
        return position == accesses ? atLastAccess : batch.instructionsAt((int) (position - accesses));
    }

    /** Empty if the trace counts none. */
    OptionalLong inAll() {
        return atEnd == 0 ? OptionalLong.empty() : OptionalLong.of(atEnd - marks.get(0));
    }

    OptionalLong inInterval(int index) {
        long end = index + 1 < marks.size() ? marks.get(index + 1) : atEnd;
        return atEnd == 0 ? OptionalLong.empty() : OptionalLong.of(end - marks.get(index));
    }
}
