package dev.tagline.replay;

import java.util.List;

/** One trace's results, in the order of the designs. */
public record TraceResults(Reading reading, List<Result> results) {}
