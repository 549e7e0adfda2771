package dev.tagline.circuit;

import dev.tagline.cache.Wiring;

/**
 * Decides, fill by fill, whether a new line gets its policy's usual place or goes where it is the next victim. The
 * recency family and the RRIP family differ in the places, and share these deciders.
 */
public interface Insertion {
    /** Whether this fill gets the usual place. Called once per fill. */
    boolean isFavoured(int set);

    /** Every fill is favoured, or none is. */
    record Fixed(boolean favoured) implements Insertion {
        @Override
        public boolean isFavoured(int set) {
            return favoured;
        }
    }

    /** A rare fill is favoured: enough to follow a changing working set, too few to thrash. */
    record Bimodal(Generator generator, int throttle) implements Insertion {
        @Override
        public boolean isFavoured(int set) {
            return generator.rare(throttle);
        }
    }

    static Insertion classic() {
        return new Fixed(true);
    }

    static Insertion never() {
        return new Fixed(false);
    }

    static Insertion bimodal(Wiring wiring) {
        int throttle = wiring.keys().integer("throttle", "1 bimodal fill in 2^throttle is favoured", 5, 0, 16);
        return new Bimodal(Generator.of(wiring), throttle);
    }

    static Insertion dynamic(Wiring wiring) {
        return new SetDuel(wiring, classic(), bimodal(wiring));
    }
}
