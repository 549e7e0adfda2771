package dev.tagline.sweep;

import dev.tagline.replay.Design;
import org.jspecify.annotations.Nullable;

/**
 * A point of the plan, with what it takes to run it.
 *
 * @param version1Key the point's key in a folder of version 1; null if that release could not run it
 */
record Task(
        Plan.Point point,
        PinnedTrace trace,
        Variant variant,
        @Nullable String version1Key) {
    Design design() {
        return variant.design();
    }
}
