package dev.tagline.pipeline;

/** What the request channel carries while it is valid. */
public interface RequestPort {
    /** See {@link Ticket}. */
    int ticket();

    long address();

    long data();
}
