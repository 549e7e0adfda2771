package dev.tagline.levels;

import dev.tagline.cache.Counts;
import dev.tagline.engine.Controller;
import dev.tagline.engine.Ledger;
import dev.tagline.engine.Outlet;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import org.jspecify.annotations.Nullable;

/** A running level in front, and its counts. */
final class Level implements AutoCloseable {
    private final LevelSpec spec;
    private final Controller controller;
    private final Ledger ledger;
    private long siftedReads;
    private long siftedWrites;

    Level(LevelSpec spec, Outlet outlet, ReadOptions columns, boolean byMaster) {
        this.spec = spec;
        controller = new Controller(spec.cache(), columns, -1L, spec.cache().newClassifier(), outlet);
        ledger = new Ledger(byMaster);
    }

    Controller controller() {
        return controller;
    }

    /** Counts the outcomes that the controller has logged, and the hits that a sieve kept from it. */
    void count(@Nullable Sieve sieve) {
        ledger.add(controller.log(), controller.masters(), 0, controller.logged());
        if (sieve != null && !spec.name().equals(Front.L1D)) {
            siftedReads += sieve.takenOut(Purpose.FETCH);
        }
        if (sieve != null && !spec.name().equals(Front.L1I)) {
            siftedReads += sieve.takenOut(Purpose.READ);
            siftedWrites += sieve.takenOut(Purpose.WRITE) + sieve.takenOut(Purpose.WRITE_BACK);
        }
    }

    LevelResult result() {
        return new LevelResult(spec, ledger.total().plus(Counts.ofHits(siftedReads, siftedWrites)), ledger.byMaster());
    }

    @Override
    public void close() {
        controller.close();
    }
}
