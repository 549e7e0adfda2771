package dev.tagline.circuit;

import dev.tagline.cache.Wiring;
import dev.tagline.register.Bits;
import dev.tagline.register.Ram;

/** A global table of learnt reuse distances. An entry takes its first sample whole, and then moves by 1 at a time. */
public final class DistanceTable {
    private final Ram trained;
    private final Ram distance;
    private final int infinite;
    private final int tolerance;

    /**
     * A table in which nothing is learnt yet.
     *
     * @param infinite the greatest distance, which stands for no reuse
     * @param tolerance a sample that differs from its entry by less than this does not move it
     */
    public DistanceTable(Wiring wiring, int indexBits, int infinite, int tolerance) {
        trained = wiring.registers().ram("trained", 1 << indexBits, 1);
        distance = wiring.registers().ram("distance", 1 << indexBits, Bits.toHold(infinite));
        this.infinite = infinite;
        this.tolerance = tolerance;
    }

    /** The distance learnt, or 0 if there is none yet. */
    public int get(int index) {
        return (int) distance.get(index);
    }

    /** Learns from a line that was used again after so many accesses. */
    public void learn(int index, int sample) {
        int error = sample - get(index);
        move(index, Math.abs(error) < tolerance ? 0 : Integer.signum(error), sample);
    }

    /** Learns from a line that was not used again in time. */
    public void learnNoReuse(int index) {
        move(index, 1, infinite);
    }

    private void move(int index, int step, int first) {
        distance.set(index, Math.min(infinite, trained.get(index) == 0 ? first : get(index) + step));
        trained.set(index, 1);
    }
}
