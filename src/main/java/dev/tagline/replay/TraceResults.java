package dev.tagline.replay;

import dev.tagline.schedule.Reading;
import java.util.List;

/** One trace's results, in the order of the designs. */
public record TraceResults(Reading reading, List<Result> results) {}
