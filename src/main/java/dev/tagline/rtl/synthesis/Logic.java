package dev.tagline.rtl.synthesis;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A policy's synthesised logic, without the RAM that holds its rows.
 *
 * @param cells gates and flip-flops
 * @param depth the most gates on a path
 * @param inLibrary null unless the cells are those of a Liberty file
 */
public record Logic(long cells, int depth, @Nullable InLibrary inLibrary) {
    /** What only a cell library can tell. The area is in the library's own unit. */
    public record InLibrary(BigDecimal area, BigDecimal criticalPathNanos) {}
}
