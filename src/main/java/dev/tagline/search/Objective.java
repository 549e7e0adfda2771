package dev.tagline.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What a search makes best. */
public enum Objective {
    /** The mean hit rate. */
    HITS,
    /** The mean bytes per access to and from memory. */
    TRAFFIC;

    /** Higher is better. */
    double score(Trial trial) {
        return this == HITS ? trial.hitRate() : -trial.bytesPerAccess();
    }

    /** Best first. Among equals, the one with fewer bits, and then with the shorter name. */
    Comparator<Trial> ranking() {
        return Comparator.<Trial>comparingDouble(trial -> -score(trial))
                .thenComparingLong(Trial::bits)
                .thenComparingInt(trial -> trial.policy().givenKeys().size());
    }

    /**
     * The Pareto front, best first: each trial that no other beats or equals in as few bits.
     *
     * @param depth 1 for the front alone; 2 adds the front of the rest, and so on
     */
    List<Trial> front(List<Trial> trials, int depth) {
        List<Trial> front = new ArrayList<>();
        long[] fewestBits = new long[depth];
        Arrays.fill(fewestBits, Long.MAX_VALUE);
        for (Trial trial : trials.stream().sorted(ranking()).toList()) {
            for (int layer = 0; layer < depth; layer++) {
                if (trial.bits() < fewestBits[layer]) {
                    fewestBits[layer] = trial.bits();
                    front.add(trial);
                    break;
                }
            }
        }
        return front;
    }
}
