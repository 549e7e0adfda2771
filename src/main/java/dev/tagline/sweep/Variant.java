package dev.tagline.sweep;

import dev.tagline.bench.Conditions;
import dev.tagline.replay.Design;
import dev.tagline.report.OptionColumn;
import dev.tagline.trace.ReadOptions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One combination of a sweep's lists, which every trace goes through.
 *
 * @param clocking how its pipeline runs; null for a replay
 * @param options those given for it that are columns
 */
public record Variant(
        Design design, ReadOptions reading, @Nullable Conditions clocking, Map<OptionColumn, Object> options) {
    /** The options that are not at their defaults, as a command line has them. */
    public String spelled() {
        return OptionColumn.spelled(options, design.geometry().lineBytes(), OptionColumn.Topic.values());
    }

    /** Whether the accesses that reach it depend on its line size, whatever the trace's format. */
    boolean shapesAccesses() {
        return !design.front().isEmpty() || design.organisation().needsSizes(design.geometry());
    }

    boolean usesPlugin() {
        return design.policy().isPlugin()
                || design.front().levels().stream()
                        .anyMatch(level -> level.cache().policy().isPlugin());
    }
}
