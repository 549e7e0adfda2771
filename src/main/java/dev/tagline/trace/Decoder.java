package dev.tagline.trace;

import dev.tagline.trace.input.BadTrace;
import java.util.List;

/** One open trace in one format: cuts it into chunks, and parses each. Faults are thrown as {@link BadTrace}. */
public interface Decoder {
    /** About how many records a chunk should have. */
    int CHUNK_RECORDS = 1 << 16;

    String formatName();

    Addressing addressing();

    default boolean hasMasters() {
        return false;
    }

    /** Whether accesses come with their instruction's address, in a column or from the fetch before them. */
    default boolean hasPcs() {
        return false;
    }

    /** Whether the trace's fetches were chosen when it was written, and so are replayed as its data is. */
    default boolean hasChosenFetches() {
        return false;
    }

    /** The position of the first chunk. */
    long start();

    /** Sets where the chunk at {@code parser.from} ends, and covers it. One thread at a time; false at the end. */
    boolean claim(Parser parser);

    /** Parses a claimed chunk. Any number of threads at once. */
    void parse(Parser parser);

    /** The column and radix that were taken for the address; empty if the format fixes them. */
    default String layout() {
        return "";
    }

    /**
     * Sees each accepted chunk, in order, and may refuse what they add up to.
     *
     * @param cut whether the limit ended the trace within this chunk
     */
    default void audit(Batch batch, boolean cut) {}

    /** Refuses, once every chunk has been audited, what is wrong only with the whole. */
    default void auditWhole() {}

    /** The text lines above the first chunk. */
    default long linesAbove() {
        return 0;
    }

    /** What the user should know about those lines. */
    default List<String> notes() {
        return List.of();
    }
}
