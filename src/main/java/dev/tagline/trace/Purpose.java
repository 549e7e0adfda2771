package dev.tagline.trace;

/** Why an access was made, as {@link Batch#kinds()} holds it. The lowest bit says whether it writes. */
public final class Purpose {
    public static final int READ = 0;
    public static final int WRITE = 1;
    public static final int FETCH = 2;
    /** A level in front evicted a dirty line. */
    public static final int WRITE_BACK = 3;
    /** A level in front, or the cache itself, asked for it ahead of need. */
    public static final int PREFETCH = 4;

    public static final int BITS = 3;

    private Purpose() {}
}
