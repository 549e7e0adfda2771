package dev.tagline.schedule;

import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.util.List;

/** One reading of one trace, and the lanes that it feeds. */
public record Job(TraceSource source, ReadOptions options, List<? extends Lane> lanes) {}
