package dev.tagline.replay;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Counts;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.Tally;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/** Counts one cache's outcomes, in trace order, in the ways that a {@link Counting} asks for. */
final class Meter {
    private static final int MOST_MASTERS = 10_000;

    private final Counting counting;
    private final LongSupplier psel;
    private final Tally total = new Tally();
    private final Timeline timeline = new Timeline();

    /** The masters seen, in ascending order, and the tally of each. */
    private int[] masters = {};

    private final List<Tally> ofMaster = new ArrayList<>();

    /** The accesses counted so far; negative during the warm-up. */
    private long counted;

    Meter(Counting counting, LongSupplier psel) {
        this.counting = counting;
        this.psel = psel;
        counted = -counting.warmup();
    }

    /** How many of the next accesses can run before the warm-up ends or PSEL must be sampled. */
    int room(int wanted) {
        if (counted < 0) {
            return (int) Math.min(wanted, -counted);
        }
        return counting.overTime() ? (int) Math.min(wanted, timeline.due() - counted) : wanted;
    }

    /** Counts the next outcomes. The masters are read only when they are counted apart. */
    void add(OutcomeLog outcomes, int[] masterOfAccess, int from, int to) {
        int start = from;
        while (start < to) {
            int end = start + room(to - start);
            if (counted >= 0) {
                total.add(outcomes, start, end);
                for (int i = start; counting.byMaster() && i < end; i++) {
                    tallyOf(masterOfAccess[i]).add(outcomes.get(i));
                }
            }
            counted += end - start;
            if (counting.overTime() && counted == timeline.due()) {
                timeline.add(sample());
            }
            start = end;
        }
    }

    /** The result of a cache that has had a whole trace. */
    Result result(String trace, Design design, Cache cache) {
        return new Result(
                trace,
                design.policy().label(),
                cache.geometry(),
                design.writePolicy(),
                design.organisation(),
                OptionalLong.of(cache.bill().policyBits()),
                counts(trace),
                cache.statistics(),
                byMaster(),
                timeline());
    }

    /** The totals of a whole trace. Refuses one that ended within the warm-up. */
    Counts counts(String trace) {
        if (counted <= 0) {
            throw new BadInputException(Text.escaped(trace) + ": --warmup " + counting.warmup()
                    + " leaves nothing to count of " + Text.count(counted + counting.warmup(), "access"));
        }
        return total.counts();
    }

    SortedMap<Integer, Counts> byMaster() {
        SortedMap<Integer, Counts> counts = new TreeMap<>();
        for (int i = 0; i < masters.length; i++) {
            counts.put(masters[i], ofMaster.get(i).counts());
        }
        return counts;
    }

    List<Checkpoint> timeline() {
        return counting.overTime() ? timeline.endingWith(sample()) : List.of();
    }

    private Checkpoint sample() {
        return new Checkpoint(counted, total.counts().hits(), psel.getAsLong());
    }

    private Tally tallyOf(int master) {
        int index = Arrays.binarySearch(masters, master);
        if (index < 0) {
            if (masters.length == MOST_MASTERS) {
                throw new BadInputException("--by-master and --html count at most " + Text.count(MOST_MASTERS, "master")
                        + " apart, and a trace has more; choose some with --master, or name the right column with"
                        + " --columns");
            }
            index = ~index;
            masters = Arrays.copyOf(masters, masters.length + 1);
            System.arraycopy(masters, index, masters, index + 1, masters.length - 1 - index);
            masters[index] = master;
            ofMaster.add(index, new Tally());
        }
        return ofMaster.get(index);
    }
}
