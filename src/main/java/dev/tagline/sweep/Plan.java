package dev.tagline.sweep;

import dev.tagline.cache.WritePolicy;
import dev.tagline.common.Text;
import dev.tagline.report.Row;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one sweep consists of, as it is stored: the names of the components are the names in the file.
 *
 * @param points in the order of the output
 */
record Plan(boolean writeThrough, boolean writeAllocate, List<Point> points) {
    static final int MOST_POINTS = 100_000;

    /**
     * One trace through one cache.
     *
     * @param options those not at their defaults, as a command line has them; version 1 does not say
     * @param key the digest of everything that the result depends on, and the name of its file
     */
    record Point(
            String trace,
            String policy,
            long size,
            int line,
            int ways,
            @Nullable String options,
            String key) {
        @Override
        public String toString() {
            return Text.escaped(policy + " on " + trace) + " at "
                    + new Row.Setup(size, ways, line, WritePolicy.DEFAULT, Objects.requireNonNullElse(options, ""));
        }
    }

    WritePolicy writes() {
        return new WritePolicy(writeThrough, writeAllocate);
    }
}
