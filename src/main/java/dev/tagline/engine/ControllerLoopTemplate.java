package dev.tagline.engine;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Purpose;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The hot loop. It only ever runs as a {@link HiddenCopy}. */
final class ControllerLoopTemplate extends ControllerLoop {
    private static final Constants CONSTANTS = HiddenCopy.constant(MethodHandles.lookup(), Constants.class);
    private static final Inlet FETCHES = CONSTANTS.fetches();
    private static final Inlet DATA = CONSTANTS.data();
    private static final int @Nullable [] CHOSEN = CONSTANTS.chosen();
    private static final boolean IS_SPLIT = !FETCHES.equals(DATA);

    @Override
    void stride(Batch batch, int from, int to) {
        if (!IS_SPLIT && CHOSEN == null) {
            DATA.lookAhead(batch, from, to);
        }
        byte[] kinds = batch.kinds();
        for (int at = from; at < to; at++) {
            int i = CHOSEN == null ? at : CHOSEN[at];
            if (IS_SPLIT && kinds[i] == Purpose.FETCH) {
                FETCHES.accept(batch, i);
            } else {
                DATA.accept(batch, i);
            }
        }
    }
}
