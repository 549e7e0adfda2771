package dev.tagline.replay.clock;

import dev.tagline.replay.TraceResults;
import dev.tagline.schedule.Reading;
import java.util.List;

/** One trace's clocked results, in the order of the designs. */
public record ClockedTrace(Reading reading, List<ClockedResult> results) {
    /** What a replay would have given. */
    public TraceResults untimed() {
        return new TraceResults(
                reading, results.stream().map(ClockedResult::result).toList());
    }
}
