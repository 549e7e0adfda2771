package dev.tagline.levels;

import dev.tagline.engine.ControllerLoop;
import dev.tagline.engine.Inlet;
import dev.tagline.engine.Outlet;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caches at one depth of a hierarchy: one for everything, or one for fetches beside one for data. */
final class Rank implements AutoCloseable {
    /** The most accesses to run at a time, if the rank is the first. */
    static final int LONGEST_STEP = 1 << 12;

    private final ReadOptions columns;
    private final int nextLineBytes;
    private final int passingLineBytes;
    private final boolean byMaster;
    private final List<Level> levels = new ArrayList<>();
    private final List<Outlet> outlets = new ArrayList<>();
    private final @Nullable Sieve sieve;
    private final ControllerLoop loop;

    /**
     * Accesses that have no cache here go straight on.
     *
     * @param nextLineBytes where the caches' requests are cut
     * @param passingLineBytes the line that the reader cut the accesses for that go straight on
     */
    Rank(
            @Nullable LevelSpec ofFetches,
            @Nullable LevelSpec ofData,
            ReadOptions columns,
            int nextLineBytes,
            int passingLineBytes,
            boolean byMaster,
            boolean isFirst) {
        this.columns = columns;
        this.nextLineBytes = nextLineBytes;
        this.passingLineBytes = passingLineBytes;
        this.byMaster = byMaster;
        Inlet fetches = inletOf(ofFetches);
        boolean isUnified =
                ofFetches != null && ofData != null && ofFetches.name().equals(ofData.name());
        // A later rank has few repeats, and the sieve does not count masters apart.
        boolean sifts = isFirst && !byMaster && (Sieve.suits(ofFetches) || Sieve.suits(ofData));
        sieve = sifts ? new Sieve(ofFetches, ofData, isUnified, LONGEST_STEP) : null;
        loop = ControllerLoop.of(fetches, isUnified ? fetches : inletOf(ofData), sieve == null ? null : sieve.kept);
    }

    /** Performs some of a batch's accesses, and appends what they ask of the next level to another. */
    void run(Batch in, int from, int to, Batch out, boolean counts) {
        for (int i = 0; i < outlets.size(); i++) {
            outlets.get(i).into(out);
        }
        for (int i = 0; i < levels.size(); i++) {
            levels.get(i).controller().logFrom(0, in.addresses().length);
        }
        if (sieve == null) {
            loop.run(in, from, to);
        } else {
            loop.run(in, 0, sieve.sift(in.addresses(), columns.wantKinds() ? in.kinds() : in.writes(), from, to));
        }
        for (int i = 0; counts && i < levels.size(); i++) {
            levels.get(i).count(sieve);
        }
    }

    List<Level> levels() {
        return levels;
    }

    @Override
    public void close() {
        for (Level level : levels) {
            level.close();
        }
    }

    private Inlet inletOf(@Nullable LevelSpec spec) {
        Outlet outlet =
                spec == null ? new Outlet(passingLineBytes, columns) : new Outlet(spec.cache(), nextLineBytes, columns);
        outlets.add(outlet);
        if (spec == null) {
            return outlet;
        }
        Level level = new Level(spec, outlet, columns, byMaster);
        levels.add(level);
        return level.controller();
    }
}
