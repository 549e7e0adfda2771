package dev.tagline.engine;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import java.lang.invoke.MethodHandles;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class ControllerLoopTemplate extends ControllerLoop {
    private static final Inlet FETCHES = HiddenCopy.constant(MethodHandles.lookup(), Inlet[].class)[0];
    private static final Inlet DATA = HiddenCopy.constant(MethodHandles.lookup(), Inlet[].class)[1];
    private static final boolean IS_SPLIT = !FETCHES.equals(DATA);

    @Override
    void stride(Batch batch, int from, int to) {
        if (!IS_SPLIT) {
            DATA.lookAhead(batch, from, to);
        }
        byte[] kinds = batch.kinds();
        for (int i = from; i < to; i++) {
            if (IS_SPLIT && kinds[i] == Purpose.FETCH) {
                FETCHES.accept(batch, i);
            } else {
                DATA.accept(batch, i);
            }
        }
    }
}
