package dev.tagline.rtl.synthesis;

import dev.tagline.rtl.Hardware;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A family of FPGAs that Yosys maps the whole cache to. */
public enum Fpga {
    /** A carry cell is two LUTs, and a distributed RAM takes four for its bits and two for its write port. */
    ECP5("synth_ecp5", Map.of("LUT4", 1, "CCU2C", 2, "TRELLIS_DPR16X4", 6), "TRELLIS_FF", "P?DPW?16KD"),
    ICE40("synth_ice40", Map.of("SB_LUT4", 1), "SB_DFF.*", "SB_RAM40_4K.*");

    /** What a design takes of a device. */
    public record Usage(long luts, long flipFlops, long blockRams) {}

    private final String synthesis;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, Integer> lutsInCell;

    private final String flipFlopTypes;
    private final String blockRamTypes;

    Fpga(String synthesis, Map<String, Integer> lutsInCell, String flipFlopTypes, String blockRamTypes) {
        this.synthesis = synthesis;
        this.lutsInCell = lutsInCell;
        this.flipFlopTypes = flipFlopTypes;
        this.blockRamTypes = blockRamTypes;
    }

    /** Every RAM is told to be block RAM, so Yosys fails rather than build one from anything else. */
    Usage map(Hardware hardware, Path parent) throws IOException {
        Yosys yosys = Yosys.onCache(parent, hardware);
        yosys.run(List.of(
                "setattr -set ram_style \"block\" *tagline_ram*/m:* *tagline_table_ram*/m:*",
                // The last step only renames and checks, and would take as long as all the others.
                synthesis + " -top " + Hardware.TOP + " -run :check",
                Census.command("cells.json", Hardware.TOP)));
        Census census = Census.read(yosys.folder().resolve("cells.json"));
        long luts = 0;
        for (Map.Entry<String, Integer> cell : lutsInCell.entrySet()) {
            luts += cell.getValue() * census.count(cell.getKey()::equals);
        }
        return new Usage(
                luts,
                census.count(type -> type.matches(flipFlopTypes)),
                census.count(type -> type.matches(blockRamTypes)));
    }
}
