package dev.tagline.rtl.cosim;

import dev.tagline.rtl.Hardware;
import java.util.function.IntConsumer;

/** What a design is put through: a trace, or the stress. */
public interface Exercise {
    /** What results call it. */
    String name();

    long accesses();

    /** Runs one or more episodes on the recorder. Tells {@code progress} of each further count of accesses. */
    void play(Hardware hardware, Recorder recorder, IntConsumer progress);
}
