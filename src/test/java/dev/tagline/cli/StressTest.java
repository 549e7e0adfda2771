package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick checks of the stress and of the bench that replays it. The slow ones are in {@code .ci/hardware}. */
class StressTest {
    private static final String SMALL = "--size 64 --line 8 --ways 2 --address-bits 12 --mshrs 3 --writeback-buffer 2";
    private static final String DESIGN = "tagline_cache.sv";
    private static final String VECTORS = "tagline_cache_tb.hex";

    @TempDir
    Path folder;

    @Test
    void namesTheAssertionAndThePortThatAFaultBreaks() throws IOException {
        Needs.tools(Tool.VERILATOR, Tool.CXX);
        run("rtl --out", folder).succeeded();
        plant("      filling_q <= '0;\n", "");

        Run run = run("cosim --stress --limit 4000 -p lru --rtl", folder);

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("lru: assertion mshrs\\.\\w+ fails in cycle -?\\d+ of episode \\d+")
                .containsPattern("lru: mismatch in cycle \\d+ of episode \\d+: \\w+_o is 0x");
    }

    @Test
    void theWrittenBenchPassesOnlyTheRightDesignWithAllItsVectors() throws IOException {
        Needs.tools(Needs.ICARUS, Needs.VVP);
        run("rtl --testbench --limit 600 --sector 2 --victim-in-flight detach --out", folder)
                .succeeded();
        Tool.Exit right = bench();
        assertThat(right.output()).startsWith("PASS");
        assertThat(right.status()).isZero();

        List<String> vectors = Files.readAllLines(folder.resolve(VECTORS));
        Files.write(folder.resolve(VECTORS), vectors.subList(0, 20));
        assertThat(bench().output()).contains("FAIL: the vectors end");

        Files.write(folder.resolve(VECTORS), vectors);
        plant("VICTIM_RANK = EVICT_NEWEST ?", "VICTIM_RANK = !EVICT_NEWEST ?");
        Tool.Exit faulty = bench();
        assertThat(faulty.status()).isNotZero();
        assertThat(faulty.output()).containsPattern("FAIL: at time \\d+ \\w+_o is 0x");
    }

    @Test
    void theSeedDecidesTheTraffic() throws IOException {
        assertThat(vectors(7)).isEqualTo(vectors(7)).isNotEqualTo(vectors(8));
    }

    @Test
    void rtlReplacesOnlyWhatItWrote() throws IOException {
        Path own = Files.writeString(folder.resolve("tagline_cache_tb.sv"), "module mine; endmodule\n");
        run("rtl --testbench --out", folder).isRefused("tagline_cache_tb.sv");
        assertThat(own).hasContent("module mine; endmodule");
        assertThat(folder.resolve(DESIGN)).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "cosim --stress trace.txt, trace.txt",
        "cosim --stress --no-split, --no-split",
        "cosim --stress --arrival trace, --arrival",
        "cosim --mutants 5 trace.txt, --mutants needs --stress",
        "cosim --stress --mutants 5000, --mutants",
        "rtl --seed 2 --out unused, --seed needs --testbench"
    })
    void refusesOptionsThatDoNotGoTogether(String words, String named) {
        run(words).isRefused(named);
    }

    private String vectors(int seed) throws IOException {
        run("rtl --testbench --limit 100 --seed " + seed + " --out", folder).succeeded();
        return Files.readString(folder.resolve(VECTORS));
    }

    private Tool.Exit bench() throws IOException {
        assertThat(Needs.ICARUS.run(folder, List.of("-g2012", "-o", "bench", "tagline_cache_tb.sv", DESIGN)))
                .isEmpty();
        return Needs.VVP.attempt(folder, List.of("bench"));
    }

    private void plant(String right, String wrong) throws IOException {
        String verilog = Files.readString(folder.resolve(DESIGN));
        assertThat(verilog).containsOnlyOnce(right);
        Files.writeString(folder.resolve(DESIGN), verilog.replace(right, wrong));
    }

    private static Run run(String words, Object... more) {
        String[] parts = words.split(" ", 2);
        return Run.tagline(
                Stream.concat(Stream.of((parts[0] + " " + SMALL + " " + parts[1]).split(" ")), Stream.of(more))
                        .toArray());
    }
}
