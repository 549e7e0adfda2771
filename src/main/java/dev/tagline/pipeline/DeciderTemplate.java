package dev.tagline.pipeline;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** It only ever runs as a {@link HiddenCopy}. */
final class DeciderTemplate extends Decider {
    private static final Decision DECISION = HiddenCopy.constant(MethodHandles.lookup(), Decision.class);

    @Override
    int make(int ticket) {
        return DECISION.make(ticket);
    }
}
