package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Register;

/**
 * A predictor has one write port, but an access can also show that a second signature's line was not worth keeping. That
 * signature waits here for an access with no lesson of its own.
 */
public final class Backlog {
    private final Register waiting;
    private final Register signature;

    public Backlog(Wiring wiring, int signatureBits) {
        waiting = wiring.registers().register("backlog_valid", 1);
        signature = wiring.registers().register("backlog_signature", signatureBits);
    }

    public boolean isFull() {
        return waiting.get() != 0;
    }

    /** Leaves a signature in an empty backlog. */
    public void put(int next) {
        waiting.set(1);
        signature.set(next);
    }

    /** Empties a full backlog. */
    public int take() {
        waiting.set(0);
        return (int) signature.get();
    }
}
