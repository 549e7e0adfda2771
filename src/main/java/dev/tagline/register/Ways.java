package dev.tagline.register;

import dev.tagline.common.Api;

/** A choice of ways is a {@code long} with one bit per way, as a way vector is in hardware. */
@Api
public final class Ways {
    private Ways() {}

    /** The choice of one way. */
    public static long only(int way) {
        return 1L << way;
    }

    /** The lowest way of a choice that is not empty: a priority encoder. */
    public static int first(long ways) {
        return Long.numberOfTrailingZeros(ways);
    }

    /** Whether the way is among the ways. */
    public static boolean has(long ways, int way) {
        return (ways >>> way & 1) != 0;
    }
}
