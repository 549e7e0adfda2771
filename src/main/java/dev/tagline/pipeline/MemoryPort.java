package dev.tagline.pipeline;

/** What memory's response channel carries while it is valid. */
public interface MemoryPort {
    long responseWord(int word);
}
