package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthesizeTest {
    private static final Path OSU018 = Path.of("/usr/share/qflow/tech/osu018/osu018_stdcells.lib");

    @TempDir
    Path folder;

    @Test
    void moreWaysAndWiderCountsTakeMoreLogic() {
        Needs.tools(Tool.YOSYS);
        List<Map<String, String>> two = csv("--ways", 2, "-p", "lfu:bits=2,lfu").rows();
        Map<String, String> eight = csv("--ways", 8, "-p", "lfu").rows().get(0);

        assertThat(two).extracting(row -> row.get("policy")).containsExactly("lfu:bits=2", "lfu");
        for (String column : List.of("cells", "logic_depth")) {
            assertThat(number(two.get(1), column)).isStrictlyBetween(number(two.get(0), column), number(eight, column));
        }
        assertThat(eight).containsEntry("area", "").containsEntry("critical_path_ns", "");
    }

    @Test
    void threadsChangeNothing() {
        Needs.tools(Tool.YOSYS);
        assertThat(csv("--ways", 2, "-p", "fifo,bip,2q", "--threads", 3).rows())
                .isEqualTo(csv("--ways", 2, "-p", "fifo,bip,2q", "--threads", 1).rows());
    }

    @Test
    void aLibraryGivesAreaAndDelayWhateverItsName() throws IOException {
        Needs.tools(Tool.YOSYS);
        Needs.that(Files.exists(OSU018), "no cell library (on Debian: apt install qflow-tech-osu018)");
        Path library = Files.copy(OSU018, folder.resolve("my \"cells\"; v2.lib"));

        Map<String, String> row = csv(
                        "--ways",
                        4,
                        "-p",
                        "brrip",
                        "--mshrs",
                        2,
                        "--address-bits",
                        16,
                        "--liberty",
                        library,
                        "--bit-cell-area",
                        2.5)
                .rows()
                .get(0);

        // In this library a cell takes from 16 to 176 square microns, and a gate some tens of picoseconds.
        assertThat(number(row, "area") / number(row, "cells")).isBetween(16.0, 176.0);
        assertThat(number(row, "critical_path_ns") / number(row, "logic_depth")).isBetween(0.02, 0.5);
        // 64 lines have 3 bits each. The generator is in flip-flops, which are among the cells.
        assertThat(number(row, "ram_area")).isEqualTo(64 * 3 * 2.5);
        assertThat(number(row, "total_area")).isEqualTo(number(row, "area") + number(row, "ram_area"));
        assertThat(number(row, "cache_path_ns")).isGreaterThan(number(row, "critical_path_ns"));
        assertThat(List.of(row.get("cache_path_from"), row.get("cache_path_to")))
                .allMatch(name -> name.matches("[a-z_.]+"));
    }

    @Test
    void aPolicyThatIsOnlyWiresHasNoGatesEvenWithLinesTooLongForTheVerilog() {
        Needs.tools(Tool.YOSYS);
        Needs.that(Files.exists(OSU018), "no cell library (on Debian: apt install qflow-tech-osu018)");
        assertThat(synthesize(
                                "--ways",
                                1,
                                "--line",
                                "2K",
                                "--address-bits",
                                14,
                                "-p",
                                "lru",
                                "--mshrs",
                                1,
                                "--liberty",
                                OSU018)
                        .succeeded()
                        .out())
                .contains("cells", "depth", "critical path", "total area", "cache path", " ns  from ");
    }

    @Test
    void everyRamOfTheCacheBecomesBlockRam() {
        Needs.tools(Tool.YOSYS);
        String options = "cost --format csv -p fifo --size 8 --line 1 --ways 2 --address-bits 6 --mshrs 1"
                + " --writeback-buffer 1 --fpga ecp5";
        Map<String, String> row =
                Run.tagline((Object[]) options.split(" ")).rows().get(0);

        // The tags, the policy's rows and the data are far too small for Yosys to choose block RAM by itself.
        // The queues stay in distributed RAM. iCE40 has none, and there Yosys may give them block RAM too.
        assertThat(row).containsEntry("block_rams", "3");
        assertThat(number(row, "luts")).isBetween(100.0, 2000.0);
        assertThat(number(row, "flip_flops")).isBetween(100.0, 1000.0);
    }

    @Test
    void aBadLibraryIsRefusedByName() throws IOException {
        Needs.tools(Tool.YOSYS);
        synthesize("--liberty", folder.resolve("absent.lib")).isRefused("absent.lib", "no such file");
        Path prose = Files.writeString(folder.resolve("prose.lib"), "not a library\n");
        synthesize("--liberty", prose).isRefused("prose.lib", "not a Liberty file");
    }

    @Test
    void aPresetLeavesOutWhatHasNoVerilog() {
        Needs.tools(Tool.YOSYS);
        Run run = csv("--ways", 1, "-p", "course");
        assertThat(run.column("policy")).containsExactly("lru", "lfu:bits=32", "srrip", "srrip-fp");
        assertThat(run.err()).contains("left out policy rand:rng=libc");
    }

    @Test
    void whatHasNoVerilogIsRefused() {
        synthesize("-p", "opt").isRefused("opt", "no Verilog");
        synthesize("-p", "lru,rand:rng=libc").isRefused("rand:rng=libc", "rng=lfsr");
        synthesize("--size", "6K").isRefused("power of two of sets");
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        Run.tagline("cost", "--liberty", OSU018).isRefused("--liberty needs --synthesize");
        synthesize("--bit-cell-area", 1).isRefused("--bit-cell-area needs --liberty");
        Run.tagline("cost", "--fpga", "virtex").isRefused("--fpga", "ecp5");
        csv("--registers").isRefused("--registers", "--synthesize");
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static Run csv(Object... options) {
        return synthesize(
                Stream.concat(Stream.of("--format", "csv"), Stream.of(options)).toArray());
    }

    private static Run synthesize(Object... options) {
        return Run.tagline(Stream.concat(Stream.of("cost", "--synthesize", "--size", "4K"), Stream.of(options))
                .toArray());
    }
}
