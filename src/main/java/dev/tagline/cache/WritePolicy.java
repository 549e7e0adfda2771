package dev.tagline.cache;

import dev.tagline.common.Api;

/**
 * What a cache does with a write.
 *
 * @param through whether every write goes on to memory, so that no line is ever dirty
 * @param allocate whether a write miss fills a line; if not, it bypasses the cache and the policy never sees it
 */
@Api
public record WritePolicy(boolean through, boolean allocate) {
    /** Write-back with write-allocate. */
    public static final WritePolicy DEFAULT = new WritePolicy(false, true);

    /** For people: "write-back, write-allocate". */
    @Override
    public String toString() {
        return (through ? "write-through, " : "write-back, ") + (allocate ? "write-allocate" : "no-write-allocate");
    }
}
