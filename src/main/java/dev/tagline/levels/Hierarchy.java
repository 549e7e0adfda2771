package dev.tagline.levels;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.schedule.Stage;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * The levels in front at work on one trace. No level is inclusive or exclusive, so nothing behind them changes what
 * they do, and one run serves every cache under study. They take their memory when the first accesses come.
 */
public final class Hierarchy implements Stage {
    /** A batch of so many requests is handed on. */
    private static final int FULL = 1 << 15;

    private final String trace;
    private final Front front;
    private final ReadOptions entering;
    private final ReadOptions leaving;
    private final int cutBytes;
    private final long warmup;
    private final boolean byMaster;
    private final List<Rank> ranks = new ArrayList<>();

    /** What the first rank asks of the second. */
    private final Batch between;

    /** How many accesses to take at a time, so that their requests stay few even if each makes many. */
    private final int step;

    private List<LevelResult> resultsAtClose = List.of();
    private long entered;
    private long left;
    private long instructions;
    private long instructionsInWarmup;
    private volatile long leftInWarmup;

    /**
     * Levels that have seen nothing yet.
     *
     * @param behind the line size and the columns that are wanted behind the levels
     * @param cuts whether to cut the levels' requests at the ends of such lines
     * @param warmup how many of the accesses that enter count for nothing
     */
    public Hierarchy(String trace, Front front, ReadOptions behind, boolean cuts, long warmup, boolean byMaster) {
        this.trace = trace;
        this.front = front;
        this.warmup = warmup;
        this.byMaster = byMaster;
        entering = front.entering(behind);
        leaving = behind;
        cutBytes = cuts ? behind.lineBytes() : LevelSpec.MOST_LINE_BYTES;
        between = new Batch(entering);
        leftInWarmup = warmup == 0 ? 0 : Long.MAX_VALUE;
        int longestLine = 1;
        int shortestUnit = behind.lineBytes();
        for (LevelSpec level : front.levels()) {
            longestLine = Math.max(longestLine, level.lineBytes());
            shortestUnit = Math.min(
                    shortestUnit,
                    level.cache().organisation().sectorBytes(level.cache().geometry()));
        }
        step = Math.max(1, Math.min(Rank.LONGEST_STEP, FULL / Math.max(1, longestLine / shortestUnit)));
    }

    /** How the trace must be read. */
    public ReadOptions entering() {
        return entering;
    }

    /**
     * How many requests the warm-up made; {@link Long#MAX_VALUE} while it lasts. Any thread may ask, and the answer
     * comes before the first request that counts.
     */
    public long warmupRequests() {
        return leftInWarmup;
    }

    /** How many instructions the warm-up took, once {@link #warmupRequests} is known. */
    public long warmupInstructions() {
        return instructionsInWarmup;
    }

    @Override
    public Batch newBatch() {
        Batch batch = new Batch(leaving);
        batch.reserve(FULL + 2 * Rank.LONGEST_STEP);
        return batch;
    }

    @Override
    public int pass(Batch in, int from, Batch out) {
        if (ranks.isEmpty()) {
            build();
        }
        int at = from;
        while (at < in.size() && out.size() < FULL) {
            boolean counts = entered >= warmup;
            int taken = (int) Math.min(Math.min(step, in.size() - at), counts ? step : warmup - entered);
            int before = out.size();
            if (ranks.size() == 1) {
                ranks.get(0).run(in, at, at + taken, out, counts);
            } else {
                between.clear();
                ranks.get(0).run(in, at, at + taken, between, counts);
                ranks.get(1).run(between, 0, between.size(), out, counts);
            }
            at += taken;
            entered += taken;
            left += out.size() - before;
            if (entered == warmup) {
                instructionsInWarmup = in.instructionsAt(at);
                leftInWarmup = left;
            }
        }
        instructions = in.instructionsAtEnd();
        return at;
    }

    /** Refuses a trace that leaves nothing to count behind the levels. */
    @Override
    public void finish(Batch last) {
        last.setInstructions(instructions);
        if (entered <= warmup) {
            throw new BadInputException(Text.escaped(trace) + ": --warmup " + warmup + " leaves nothing to count of "
                    + Text.count(entered, "access"));
        }
        if (left == leftInWarmup) {
            throw new BadInputException(Text.escaped(trace) + ": the levels in front keep all "
                    + Text.count(entered - warmup, "access") + (warmup > 0 ? " after --warmup" : "")
                    + ", so nothing is left behind them");
        }
    }

    /** The counts so far, in the order of the levels. There are none before the first batch. */
    public List<LevelResult> results() {
        if (ranks.isEmpty()) {
            return resultsAtClose;
        }
        List<LevelResult> results = new ArrayList<>();
        for (Rank rank : ranks) {
            for (Level level : rank.levels()) {
                results.add(level.result());
            }
        }
        return results;
    }

    @Override
    public void close() {
        resultsAtClose = results();
        for (Rank rank : ranks) {
            rank.close();
        }
        ranks.clear();
    }

    private void build() {
        LevelSpec unified = front.named(Front.L1);
        LevelSpec ofFetches = unified != null ? unified : front.named(Front.L1I);
        LevelSpec ofData = unified != null ? unified : front.named(Front.L1D);
        LevelSpec second = front.named(Front.L2);
        if (ofFetches != null || ofData != null) {
            int nextLineBytes = second != null ? second.lineBytes() : cutBytes;
            int passingLineBytes = second != null ? second.lineBytes() : leaving.lineBytes();
            ranks.add(new Rank(ofFetches, ofData, entering, nextLineBytes, passingLineBytes, byMaster, true));
        }
        if (second != null) {
            ranks.add(new Rank(second, second, entering, cutBytes, cutBytes, byMaster, ranks.isEmpty()));
        }
        between.reserve(ranks.size() > 1 ? 2 * Rank.LONGEST_STEP : 0);
    }
}
