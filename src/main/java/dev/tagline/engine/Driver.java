package dev.tagline.engine;

import dev.tagline.cache.OutcomeLog;
import dev.tagline.trace.Batch;
import org.jspecify.annotations.Nullable;

/** Plays batches through the controller of a last level, and widens its tags when an address needs that. */
public final class Driver implements AutoCloseable {
    private Controller controller;
    private @Nullable ControllerLoop loop;

    /** Takes over a controller, and closes it when it is closed itself. */
    public Driver(Controller controller) {
        this.controller = controller;
    }

    /** The engine as it is now: wider addresses replace it. */
    public Engine engine() {
        return controller.engine();
    }

    /** Performs some of a batch's accesses, starting with its first. The next batch overwrites their outcomes. */
    public OutcomeLog play(Batch batch, int from, int to) {
        int addressBits = from == 0 ? controller.addressBitsFor(batch) : 0;
        if (addressBits > controller.blueprint().geometry().addressBits()) {
            controller = controller.widened(addressBits);
            loop = null;
        }
        if (loop == null) {
            loop = ControllerLoop.of(controller, controller, null);
        }
        controller.logFrom(from, batch.addresses().length);
        loop.run(batch, from, to);
        return controller.log();
    }

    @Override
    public void close() {
        controller.close();
    }
}
