package dev.tagline.trace;

/** Which of a trace's records are replayed. */
public enum Kinds {
    /** Reads and writes. */
    DATA,
    /** Instruction fetches, as reads. */
    FETCH,
    ALL
}
