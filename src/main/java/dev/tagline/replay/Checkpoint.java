package dev.tagline.replay;

/**
 * A point of a timeline.
 *
 * @param accesses the accesses counted so far
 * @param hits the hits among them
 * @param psel the set duel's selector at this point; 0 for a policy without one
 */
public record Checkpoint(long accesses, long hits, long psel) {}
