package dev.tagline.engine;

import dev.tagline.common.HiddenCopy;
import dev.tagline.trace.Batch;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Runs accesses into one cache, or into one for fetches and one for data, in code compiled for them alone. */
public abstract class ControllerLoop {
    static final int STRIDE = 256;

    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "ControllerLoopTemplate");

    /** The first strides are short, so that the JIT soon sees enough calls to compile the method whole. */
    private static final int SHORT_STRIDES = 6000;

    private static final int SHORT_STRIDE = 8;

    private long strides;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Constants(Inlet fetches, Inlet data, int @Nullable [] chosen) {}

    ControllerLoop() {}

    /**
     * If the two inlets differ, the batches must have their kinds.
     *
     * @param chosen if there is one, the loop runs over a part of this array, which has the accesses' indexes
     */
    public static ControllerLoop of(Inlet fetches, Inlet data, int @Nullable [] chosen) {
        return TEMPLATE.instantiate(ControllerLoop.class, new Constants(fetches, data, chosen));
    }

    public final void run(Batch batch, int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = Math.min(to, start + (strides++ < SHORT_STRIDES ? SHORT_STRIDE : STRIDE));
            stride(batch, start, end);
        }
    }

    abstract void stride(Batch batch, int from, int to);
}
