package dev.tagline.pipeline;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/** It only ever runs as a {@link HiddenCopy}. */
final class OutlinedTemplate extends Outlined {
    private static final Part PART = HiddenCopy.constant(MethodHandles.lookup(), Part.class);

    @Override
    public int run(int ticket, long operand) {
        return PART.run(ticket, operand);
    }
}
