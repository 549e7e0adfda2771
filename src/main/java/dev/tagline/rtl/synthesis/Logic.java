package dev.tagline.rtl.synthesis;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A policy's synthesised logic.
 *
 * @param cells gates and flip-flops
 * @param depth the most gates on a path
 * @param inLibrary null unless the cells are those of a Liberty file
 */
public record Logic(long cells, int depth, @Nullable InLibrary inLibrary) {
    /**
     * What only a cell library can tell. Areas are in the library's own unit.
     *
     * @param area of the policy's cells
     * @param criticalPathNanos through the policy's cells
     * @param ramArea of the bit cells that hold the policy's rows and tables
     */
    public record InLibrary(BigDecimal area, BigDecimal criticalPathNanos, BigDecimal ramArea, CachePath cachePath) {
        public BigDecimal totalArea() {
            return area.add(ramArea);
        }
    }
}
