package dev.tagline.replay;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.engine.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongSupplier;

/** Counts one cache's outcomes, in trace order, in the ways that a {@link Counting} asks for. */
public final class Meter {
    private final Course course;
    private final Counting counting;
    private final LongSupplier psel;
    private final Ledger whole;
    private final Timeline timeline = new Timeline();

    /** The finished intervals, as yet without their instructions. */
    private final List<Interval> intervals = new ArrayList<>();

    private Ledger ofInterval;

    /** The accesses so far within the warm-up, and after it. */
    private long warmed;

    private long counted;

    public Meter(Course course, LongSupplier psel) {
        this.course = course;
        this.psel = psel;
        counting = course.counting();
        whole = new Ledger(counting.byMaster());
        ofInterval = new Ledger(counting.byMaster());
    }

    /** How many of the next accesses can run before the warm-up or an interval ends, or PSEL must be sampled. */
    int room(int wanted) {
        long warmupLeft = course.warmup() - warmed;
        if (warmupLeft > 0) {
            return (int) Math.min(wanted, warmupLeft);
        }
        long room = counting.overTime() ? Math.min(wanted, timeline.due() - counted) : wanted;
        return (int) (counting.interval() > 0 ? Math.min(room, counting.interval() - inInterval()) : room);
    }

    /** Counts the next outcomes. The masters are read only when they are counted apart. */
    public void add(OutcomeLog outcomes, int[] masterOfAccess, int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = start + room(to - start);
            if (warmed < course.warmup()) {
                warmed += end - start;
            } else {
                count(outcomes, masterOfAccess, start, end);
            }
        }
    }

    /** The result of a cache that has had a whole trace. */
    public Result result(Design design, Cache cache) {
        return result(design, cache.geometry(), OptionalLong.of(cache.bill().policyBits()), cache.statistics());
    }

    /** As above, for any kind of cache. Refuses a trace that ended within the warm-up. */
    public Result result(Design design, Geometry geometry, OptionalLong policyBits, Map<String, Long> statistics) {
        refuseIfNoneCounted(course, counted, warmed);
        if (counting.interval() > 0 && inInterval() > 0) {
            endInterval();
        }
        for (int i = 0; i < intervals.size(); i++) {
            Interval bare = intervals.get(i);
            intervals.set(
                    i,
                    new Interval(
                            bare.start(),
                            bare.counts(),
                            bare.byMaster(),
                            course.instructions().inInterval(i)));
        }
        return new Result(
                course.trace(),
                design,
                geometry,
                policyBits,
                whole.total(),
                statistics,
                whole.byMaster(),
                counting.overTime() ? timeline.endingWith(sample()) : List.of(),
                course.levels(),
                course.instructions().inAll(),
                intervals);
    }

    static void refuseIfNoneCounted(Course course, long counted, long warmed) {
        if (counted == 0) {
            throw new BadInputException(Text.escaped(course.trace()) + ": --warmup "
                    + course.counting().warmup() + " leaves nothing to count of " + Text.count(warmed, "access"));
        }
    }

    private void count(OutcomeLog outcomes, int[] masterOfAccess, int from, int to) {
        whole.add(outcomes, masterOfAccess, from, to);
        counted += to - from;
        if (counting.overTime() && counted == timeline.due()) {
            timeline.add(sample());
        }
        if (counting.interval() > 0) {
            ofInterval.add(outcomes, masterOfAccess, from, to);
            if (inInterval() == counting.interval()) {
                endInterval();
            }
        }
    }

    /** The accesses so far of the interval that is under way. */
    private long inInterval() {
        return counted - intervals.size() * counting.interval();
    }

    private void endInterval() {
        Interval ended = new Interval(
                intervals.size() * counting.interval(),
                ofInterval.total(),
                ofInterval.byMaster(),
                OptionalLong.empty());
        course.admitRows(Math.max(1, ended.byMaster().size()));
        intervals.add(ended);
        ofInterval = new Ledger(counting.byMaster());
    }

    private Checkpoint sample() {
        return new Checkpoint(counted, whole.total().hits(), psel.getAsLong());
    }
}
