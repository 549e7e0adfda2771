package dev.tagline.levels;

import dev.tagline.engine.Controller;
import dev.tagline.engine.Ledger;
import dev.tagline.engine.Outlet;
import dev.tagline.trace.ReadOptions;

/** A running level in front, and its counts. */
final class Level implements AutoCloseable {
    private final LevelSpec spec;
    private final Controller controller;
    private final Ledger ledger;

    Level(LevelSpec spec, Outlet outlet, ReadOptions columns, boolean byMaster) {
        this.spec = spec;
        controller = new Controller(spec.cache(), columns, -1L, spec.cache().newClassifier(), outlet);
        ledger = new Ledger(byMaster);
    }

    Controller controller() {
        return controller;
    }

    /** Counts the outcomes that the controller has logged. */
    void count() {
        ledger.add(controller.log(), controller.masters(), 0, controller.logged());
    }

    LevelResult result() {
        return new LevelResult(spec, ledger.total(), ledger.byMaster());
    }

    @Override
    public void close() {
        controller.close();
    }
}
