package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;

/** First in, first out. Ways fill in order, so the oldest fill is a pointer that goes round the set. */
public final class Fifo implements Policy {
    private final Ram oldest;
    private final int lastWay;

    public Fifo(Wiring wiring) {
        lastWay = wiring.geometry().ways() - 1;
        oldest = wiring.perSet("oldest", Bits.toHold(lastWay));
    }

    @Override
    public void hit(int set, int way) {}

    @Override
    public int victim(int set) {
        return (int) oldest.get(set);
    }

    @Override
    public void fill(int set, int way) {
        oldest.set(set, way == lastWay ? 0 : way + 1);
    }
}
