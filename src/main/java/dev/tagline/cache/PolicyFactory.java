package dev.tagline.cache;

import java.util.function.Function;

/** A kind of policy together with its settings: all that a cache needs to build one. */
public interface PolicyFactory {
    /** Builds the policy on the wiring that the cache makes from its keys. */
    Policy create(Function<Keys, Wiring> wire);
}
