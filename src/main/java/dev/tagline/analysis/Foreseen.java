package dev.tagline.analysis;

import dev.tagline.cache.OutcomeLog;

/** A run of a trace's accesses, with the position of the next access to each one's line. */
final class Foreseen {
    /** A cache that follows Belady's rule. */
    interface Taker {
        /** Makes the accesses, and returns their outcomes, which the next run overwrites. */
        OutcomeLog take(Foreseen run);
    }

    final long[] addresses = new long[ScratchFile.CHUNK];
    final byte[] writes = new byte[ScratchFile.CHUNK];
    final int[] lengths = new int[ScratchFile.CHUNK];
    final int[] masters = new int[ScratchFile.CHUNK];
    final int[] nextUses = new int[ScratchFile.CHUNK];

    /** The position of the first access in the trace. */
    int start;

    int count;
}
