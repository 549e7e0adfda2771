package dev.tagline.rtl.synthesis;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A process to build in.
 *
 * @param liberty its standard cells
 * @param bitCellArea the area of one bit of SRAM, in the Liberty file's unit
 */
public record Library(Path liberty, BigDecimal bitCellArea) {
    /** In square microns: CACTI's SRAM cell of 146 squares of the feature size, at 0.18 microns. */
    public static final String BIT_CELL_AREA = "4.73";

    /** What scripts call the Liberty file. */
    static final String FILE = "cells.lib";

    void copyTo(Path folder) {
        try (InputStream cells = Files.newInputStream(liberty)) {
            Files.copy(cells, folder.resolve(FILE));
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + name() + ": " + Text.reason(failure), failure);
        }
    }

    String name() {
        return Text.escaped(liberty.toString());
    }
}
