package dev.tagline.trace;

/** What a trace's records hold besides their operations. It is known as soon as the trace is open. */
public record Contents(Addressing addressing, boolean masters, boolean pcs) {}
