package dev.tagline.analysis;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.engine.LineMap;
import dev.tagline.trace.Batch;
import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Measures a trace's reuse distances in one pass (Mattson et al., 1970), in memory proportional to its footprint.
 *
 * <p>A short run of accesses goes through one step at a time, so that the host overlaps the cache misses of each.
 */
public final class ReuseAnalysis {
    private static final int RUN = BlockNumbers.RUN;
    private static final String REMEDY = "take less of the trace with --limit, or a larger --line";

    private final int lineShift;
    private final BlockNumbers numbers = new BlockNumbers();
    private final RecencyStack stack = new RecencyStack();
    private final LineMap masterNumbers = new LineMap();
    private final @Nullable BlockHistory history;
    private final long[] lines = new long[RUN];
    private final int[] blocks = new int[RUN];
    private final int[] distances = new int[RUN];
    private long[] histogram = new long[1];
    private long[] byMaster = new long[1];

    @SuppressWarnings("UnusedVariable") // Given up when the heap is full, so that the message can be made.
    private byte @Nullable [] roomForRefusal = new byte[1 << 20];

    private long accesses;
    private long writes;

    public ReuseAnalysis(int lineBytes, boolean keepHistory) {
        lineShift = Integer.numberOfTrailingZeros(lineBytes);
        history = keepHistory ? new BlockHistory(numbers, stack) : null;
    }

    /** Takes the trace's next accesses. */
    public void accept(Batch batch) {
        try {
            for (int from = 0; from < batch.size(); from += RUN) {
                int count = Math.min(RUN, batch.size() - from);
                numberLines(batch.addresses(), from, count);
                measure(count);
            }
            tally(batch);
        } catch (OutOfMemoryError exhausted) {
            roomForRefusal = null;
            throw outOfMemory(stack.size(), exhausted);
        }
    }

    /** Ends the pass; call it once. */
    public ReuseProfile finish() {
        SortedMap<Integer, Long> masters = new TreeMap<>();
        long[] ids = masterNumbers.linesByNumber();
        for (int number = 0; number < ids.length; number++) {
            masters.put((int) ids[number], byMaster[number]);
        }
        ReuseCurve curve = new ReuseCurve(histogram, accesses);
        return new ReuseProfile(1 << lineShift, accesses, writes, stack.size(), masters, curve);
    }

    public BlockHistory history() {
        return Objects.requireNonNull(history, "the history was not kept");
    }

    private void numberLines(long[] addresses, int from, int count) {
        for (int i = 0; i < count; i++) {
            lines[i] = addresses[from + i] >>> lineShift;
        }
        numbers.number(lines, blocks, count);
        if (numbers.size() > RecencyStack.MOST_BLOCKS) {
            throw new BadInputException("the footprint is over the limit of "
                    + Text.count(RecencyStack.MOST_BLOCKS, "line") + "; " + REMEDY);
        }
    }

    private void measure(int count) {
        stack.prefetch(blocks, count);
        for (int i = 0; i < count; i++) {
            distances[i] = stack.use(blocks[i]);
        }
        for (int i = 0; i < count; i++) {
            int distance = distances[i];
            if (distance >= histogram.length) {
                histogram = Arrays.copyOf(histogram, distance + distance / 2 + 1);
            }
            if (distance != RecencyStack.FIRST_USE) {
                histogram[distance]++;
            }
        }
        if (history != null) {
            history.note(blocks, distances, count);
        }
    }

    private void tally(Batch batch) {
        byte[] writeFlags = batch.writes();
        int[] masters = batch.masters();
        for (int i = 0; i < batch.size(); i++) {
            writes += writeFlags[i];
            int number = masterNumbers.numberOf(masters[i]);
            if (number == byMaster.length) {
                byMaster = Arrays.copyOf(byMaster, 2 * number);
            }
            byMaster[number]++;
        }
        accesses += batch.size();
    }

    static BadInputException outOfMemory(int footprint, OutOfMemoryError exhausted) {
        return new BadInputException(
                "a footprint of " + Text.count(footprint, "line") + " or more does not fit in Java's heap of "
                        + Quantities.roundedBytes(Runtime.getRuntime().maxMemory()) + "; " + REMEDY
                        + ", or raise -Xmx in TAGLINE_JAVA_OPTIONS",
                exhausted);
    }
}
