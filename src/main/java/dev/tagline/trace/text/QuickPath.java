package dev.tagline.trace.text;

import dev.tagline.trace.Parser;

/** Reads the plainly spelled lines of one layout, exactly as its {@link RecordReader} would, and leaves it the rest. */
interface QuickPath {
    static QuickPath of(RecordReader reader) {
        return PrefixPath.suits(reader) ? new PrefixPath(reader) : new ColumnPath(reader);
    }

    /**
     * Reads a line, or returns false having added nothing.
     *
     * @param end where the line's LF or CR is
     */
    boolean read(Parser parser, int start, int end);

    /** Learns from the record that the general path has just read into the parser's cells. */
    default void learn(Parser parser, int start) {}

    /**
     * Reads and counts the very plainest lines that start before {@code stop}, faster than one at a time.
     *
     * @return the start of the first line that it leaves
     */
    default int readMany(Parser parser, int from, int stop) {
        return from;
    }
}
