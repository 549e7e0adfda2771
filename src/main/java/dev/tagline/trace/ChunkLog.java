package dev.tagline.trace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What parsing one chunk found besides accesses. It rides in the batch until the reader accepts it, in order. */
public final class ChunkLog {
    private static final int REASONS = Skip.values().length;

    static final int NO_PC = Integer.MAX_VALUE;

    /** The accesses before this one take their PC from the chunk before. */
    int firstWithPc = NO_PC;

    long lastPc;

    /** Text lines so far. */
    public int lines;
    /** Those of them that were never meant for records, such as comments. */
    public int idleLines;
    /** The length of the chunk's text. */
    public int textBytes;
    /** What may help, if a text line ended the chunk. */
    public String advice = "";
    /** What ended the chunk early. */
    @Nullable
    public Fault failure;
    /** The first line that --skip-bad skipped. */
    @Nullable
    public Fault firstBadLine;

    private final int[] skips = new int[REASONS];
    /** For each skip, the accesses before it times REASONS, plus its reason. Kept only under a limit. */
    private int[] places = new int[0];

    private int placed;

    /**
     * Something wrong in a chunk.
     *
     * @param line counted from 1 within the chunk; 0 if the fault is not in a line
     */
    public record Fault(int line, String reason) {}

    void clear() {
        lines = 0;
        idleLines = 0;
        firstWithPc = NO_PC;
        failure = null;
        firstBadLine = null;
        placed = 0;
        Arrays.fill(skips, 0);
    }

    public int skipped(Skip reason) {
        return skips[reason.index()];
    }

    void skip(Skip reason, int count) {
        skips[reason.index()] += count;
    }

    /** Counts a skip that {@link #stopAt} can take back. */
    void skipAfter(int accesses, Skip reason) {
        if (placed == places.length) {
            places = Arrays.copyOf(places, 2 * placed + 64);
        }
        places[placed++] = accesses * REASONS + reason.index();
        skip(reason, 1);
    }

    /** Forgets all that follows the last access wanted, so that no count depends on where chunks end. */
    void stopAt(int accesses) {
        while (placed > 0 && places[placed - 1] / REASONS >= accesses) {
            skips[places[--placed] % REASONS]--;
        }
        failure = null;
    }
}
