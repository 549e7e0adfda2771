package dev.tagline.replay;

import java.util.ArrayList;
import java.util.List;

/** Evenly spaced samples of a run of unknown length: when there are too many, every other one goes. */
final class Timeline {
    private static final int MOST_SAMPLES = 400;

    private final List<Checkpoint> samples = new ArrayList<>();
    private long spacing = 16;

    /** The number of accesses at which the next sample is due. */
    long due() {
        return (samples.size() + 1) * spacing;
    }

    void add(Checkpoint sample) {
        samples.add(sample);
        if (samples.size() == MOST_SAMPLES) {
            spacing *= 2;
            samples.removeIf(kept -> kept.accesses() % spacing != 0);
        }
    }

    List<Checkpoint> endingWith(Checkpoint last) {
        List<Checkpoint> all = new ArrayList<>(samples);
        if (last.accesses() > due() - spacing) {
            all.add(last);
        }
        return all;
    }
}
