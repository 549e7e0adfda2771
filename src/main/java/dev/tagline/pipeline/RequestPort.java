package dev.tagline.pipeline;

/** What the request channel carries while it is valid. A pipeline reads only what its design has a port for. */
public interface RequestPort {
    /** See {@link Ticket}. */
    int ticket();

    long address();

    /** The bytes that it covers from its address on, less one. They lie in one line. */
    int length();

    /** See {@link dev.tagline.trace.Purpose}. */
    int kind();

    int master();

    long pc();

    /** A word of the data port; see {@link Words#perRequest}. */
    long data(int word);
}
