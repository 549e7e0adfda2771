package dev.tagline.schedule;

import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of one trace, and the lanes that it feeds.
 *
 * @param stage what the trace goes through, once, before the lanes see it
 */
public record Job(
        TraceSource source, ReadOptions options, @Nullable Stage stage, List<? extends Lane> lanes) {
    public Job(TraceSource source, ReadOptions options, List<? extends Lane> lanes) {
        this(source, options, null, lanes);
    }
}
