package dev.tagline.replay.clock;

import dev.tagline.bench.Measurements;
import dev.tagline.replay.Result;
import java.util.Optional;

/**
 * What one design did on one trace, and when.
 *
 * @param dataError the first response with wrong data, if data was checked
 */
public record ClockedResult(Result result, Measurements measurements, Optional<String> dataError) {}
