package dev.tagline.cache;

import dev.tagline.register.TagRam;

/**
 * Finds an access's way in two steps, so that a loop can take the first while it performs the access before. The host
 * then knows whether an access hits as soon as it comes to it, and a branch that it guessed wrong costs little.
 *
 * @param byVector whether guesses are made by vector instructions
 */
record Lookup(Cache cache, boolean byVector) {
    /** A guess that makes {@link #confirm} search. */
    private static final int OUTDATED = -1;

    /** A way that may hold the line; the number of ways, or more, if none does. */
    int guess(long address) {
        return cache.tags().tags.guess(cache.set(address), cache.geometry().tag(address), byVector);
    }

    /** The guess for the next access, once this one has found a way or missed. A miss may bring in that very line. */
    int carry(int nextGuess, long next, long address, int way) {
        return way < 0 && cache.geometry().line(next ^ address) == 0 ? OUTDATED : nextGuess;
    }

    /** The way that holds the line, or a negative number. The line must not have been filled since the guess. */
    int confirm(long address, int guess) {
        if (guess >= cache.geometry().ways()) {
            return TagRam.ABSENT;
        }
        boolean isRight = guess != OUTDATED
                && cache.tags().get(cache.set(address), guess)
                        == cache.geometry().tag(address);
        return isRight ? guess : cache.find(address);
    }
}
