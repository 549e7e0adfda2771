package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;

/** A global table with a saturating counter for each signature. */
public final class CounterTable {
    private final Ram counters;
    private final long most;

    /** Counters are stored XORed with this, so that a register of zeros needs no setting up. */
    private final long initial;

    public CounterTable(Wiring wiring, Signature index, int width, long initial) {
        counters = wiring.registers().ram("counter", 1 << index.bits(), width);
        most = Bits.low(width);
        this.initial = initial;
    }

    public long get(int signature) {
        return counters.get(signature) ^ initial;
    }

    public void add(int signature, long step) {
        counters.set(signature, Math.max(0, Math.min(most, get(signature) + step)) ^ initial);
    }
}
