package dev.tagline.cache;

import dev.tagline.common.Api;

/**
 * A replacement policy. The same object serves replay and the clocked pipeline.
 *
 * <p>An access calls either {@link #hit}, or in turn {@link #miss}, {@link #victim} if the set is full, and {@link
 * #fill}. Whatever must outlive one access belongs in registers, declared through the {@link Wiring} and held in final
 * fields: that is what is billed, and what is carried over when a wide address makes the cache rebuild its tags. A
 * plain field is a wire, good only for passing a value between the calls of one access.
 */
@Api
public interface Policy {
    /** The victim of a policy that would rather not cache the line. */
    int BYPASS = -1;

    /** The access found its line in this way. */
    void hit(int set, int way);

    /** The access did not find its line. Returns whether to cache it; if not, it bypasses even when a way is empty. */
    default boolean miss(int set, long tag) {
        return true;
    }

    /** The set is full. Returns the way to evict, whose tag can still be read, or {@link #BYPASS}. */
    int victim(int set);

    /** The line is now in this way: the lowest that was empty, or the victim. */
    void fill(int set, int way);
}
