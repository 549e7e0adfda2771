package dev.tagline.trace;

/** What a format's records point at. Only addresses give the same accesses for every line size. */
public enum Addressing {
    ADDRESSES,
    /** An address that stands for {@link #BURST_BYTES} bytes, and is one access in any cache. */
    BURSTS,
    /** An address and a size. */
    RANGES,
    /** Line numbers. */
    BLOCKS;

    public static final int BURST_BYTES = 64;
}
