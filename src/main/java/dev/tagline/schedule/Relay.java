package dev.tagline.schedule;

import dev.tagline.trace.Batch;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * Takes a trace's batches through a {@link Stage}, into a ring of its own for the lanes. One batch may fill several, or
 * several one. Every method is called with the feed's lock held.
 */
final class Relay {
    private final Stage stage;
    private final Lock lock;
    private final @Nullable Batch[] ring;

    private long taken;
    private long given;

    /** How far the stage has come in the batch that it is taking. */
    private int from;

    private boolean filling;
    private boolean busy;
    private boolean finished;

    Relay(Stage stage, int slots, Lock lock) {
        this.stage = stage;
        this.lock = lock;
        ring = new Batch[slots];
    }

    /** How many of the trace's batches it is done with. */
    long taken() {
        return taken;
    }

    /** How many batches it has filled for the lanes. */
    long given() {
        return given;
    }

    boolean isFinished() {
        return finished;
    }

    /** Whether it is free, and has a slot to fill while the lanes still need the batches from this one on. */
    boolean canWork(long firstNeeded) {
        return !busy && !finished && given - firstNeeded < ring.length;
    }

    /** Works on the trace's next batch, or finishes if there is none. It lets go of the lock meanwhile. */
    void work(@Nullable Batch in) {
        Batch out = batch(given);
        if (!filling) {
            out.clear();
        }
        int reached = 0;
        busy = true;
        lock.unlock();
        try {
            if (in == null) {
                stage.finish(out);
            } else {
                reached = stage.pass(in, from, out);
            }
        } finally {
            lock.lock();
        }
        busy = false;
        finished = in == null;
        filling = in != null && reached == in.size();
        from = filling ? 0 : reached;
        taken += filling ? 1 : 0;
        given += filling ? 0 : 1;
    }

    Batch batch(long number) {
        int slot = (int) (number % ring.length);
        Batch batch = ring[slot];
        if (batch == null) {
            batch = stage.newBatch();
            ring[slot] = batch;
        }
        return batch;
    }
}
