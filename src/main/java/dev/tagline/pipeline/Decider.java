package dev.tagline.pipeline;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** Makes one pipeline's decisions in code of their own: with the cycle loop, a large policy is too much to inline. */
abstract class Decider {
    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "DeciderTemplate");

    static Decider of(Decision decision) {
        return TEMPLATE.instantiate(Decider.class, decision);
    }

    /** See {@link Decision#make}. */
    abstract int make(int ticket);
}
