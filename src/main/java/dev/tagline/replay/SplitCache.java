package dev.tagline.replay;

import dev.tagline.cache.Counts;
import dev.tagline.cache.Geometry;
import dev.tagline.schedule.Lane;
import dev.tagline.trace.Batch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Replays a trace through one cache on several threads. The policy must keep its sets apart. The sets are then dealt into
 * slices, each a smaller cache with a lane of its own, and their counts are added up.
 */
final class SplitCache {
    /** Each slice has its loop compiled, which a shorter trace does not repay. */
    static final long FEWEST_ACCESSES = 6_000_000;

    /** Every slice looks at every access, so more would gain little. */
    private static final int MOST_SLICES = 16;

    private final Course course;
    private final Design design;
    private final Consumer<Result> results;
    private final List<Slice> slices = new ArrayList<>();

    /** Takes a short trace whole. */
    private final CacheLane unsplit;

    SplitCache(Course course, Design design, int count, int caches, Consumer<Result> results) {
        this.course = course;
        this.design = design;
        this.results = results;
        unsplit = new CacheLane(course, design, caches, results);
        for (int number = 0; number < count; number++) {
            slices.add(new Slice(course, design, number, count, caches));
        }
    }

    /** How many slices suit a design that has so many threads to itself; 1 if it cannot be split. */
    static int slicesFor(Design design, Counting counting, int threads) {
        Geometry geometry = design.geometry();
        boolean needsOrder = counting.overTime() || counting.interval() > 0;
        if (threads < 2
                || needsOrder
                || !design.policy().keepsSetsApart()
                || design.organisation().xorIndex()) {
            return 1;
        }
        return Math.min(Integer.highestOneBit(Math.min(threads, MOST_SLICES)), Integer.lowestOneBit(geometry.sets()));
    }

    List<Lane> lanes() {
        List<Lane> lanes = new ArrayList<>();
        for (Slice slice : slices) {
            lanes.add(new SliceLane(slice, lanes.isEmpty()));
        }
        return lanes;
    }

    private Result sum() {
        Counts counts = Counts.ZERO;
        SortedMap<Integer, Counts> byMaster = new TreeMap<>();
        Map<String, Long> statistics = new LinkedHashMap<>();
        for (Slice slice : slices) {
            counts = counts.plus(slice.ledger.total());
            slice.ledger.byMaster().forEach((master, part) -> byMaster.merge(master, part, Counts::plus));
            slice.statistics().forEach((name, value) -> statistics.merge(name, value, Long::sum));
        }
        Meter.refuseIfNoneCounted(course, counts.accesses(), slices.get(0).seen());
        Geometry geometry = design.geometry().withAddressBits(slices.get(0).addressBits());
        long bits = design.blueprint().withGeometry(geometry).bill().policyBits();
        return new Result(
                course.trace(),
                design,
                geometry,
                OptionalLong.of(bits),
                counts,
                statistics,
                byMaster,
                List.of(),
                course.levels(),
                course.instructions().inAll(),
                List.of());
    }

    /** The first lane also takes a short trace alone, and hands on the result. */
    private final class SliceLane implements Lane {
        private final Slice slice;
        private final boolean leads;
        private boolean splits;

        SliceLane(Slice slice, boolean leads) {
            this.slice = slice;
            this.leads = leads;
        }

        @Override
        public void expect(long accesses) {
            splits = accesses >= FEWEST_ACCESSES;
            slice.expect(accesses);
        }

        @Override
        public void accept(Batch batch) {
            if (splits) {
                slice.accept(batch);
            } else if (leads) {
                unsplit.accept(batch);
            }
        }

        @Override
        public void finish() {
            if (leads && splits) {
                results.accept(sum());
            } else if (leads) {
                unsplit.finish();
            }
        }

        @Override
        public void close() {
            slice.close();
            unsplit.close();
        }
    }
}
