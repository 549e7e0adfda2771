package dev.tagline.trace;

/** What a format's records point at. Only addresses give the same accesses for every line size. */
public enum Addressing {
    ADDRESSES,
    /** An address and a size. */
    RANGES,
    /** Line numbers. */
    BLOCKS
}
