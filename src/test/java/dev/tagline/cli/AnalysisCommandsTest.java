package dev.tagline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandsTest {
    /** A D B C B A D A E. */
    private static final String LETTERS = "1\n4\n2\n3\n2\n1\n4\n1\n5\n";

    private static Run run(String input, String command) {
        return Run.withInput(input.getBytes(UTF_8), (Object[]) command.split(" "));
    }

    private static String generated(String patterns) {
        return run("", "generate " + patterns).succeeded().out();
    }

    @Test
    void generateWritesGameRecordsAtTheStride() {
        assertThat(generated("loop --blocks 2 --count 3 --stride 4K --writes 1").lines())
                .containsExactly(
                        "nw 0x0 64 4 0x7a 0.000 0.000 0 0",
                        "nw 0x1000 64 4 0x7a 1.000 1.000 0 0",
                        "nw 0x0 64 4 0x7a 1.000 2.000 0 0");
    }

    @Test
    void generateWritesAFileThatReadsBack(@TempDir Path folder) {
        Path file = folder.resolve("loop.din.gz");
        Run.tagline("generate", "loop", "--blocks", 6, "--count", 6000, "--to", "din", "-o", file)
                .succeeded();
        assertThat(Run.tagline("analyze", "--lines", "5,6", "--format", "csv", file)
                        .column("hits"))
                .containsExactly("0", "5994");
    }

    @Test
    void blocksHaveTheirIrrAndRecency() {
        assertThat(run(LETTERS, "analyze --blocks --input-format blocks --format csv -")
                        .succeeded()
                        .out())
                .isEqualTo("""
                        block,references,irr,recency
                        1,3,1,1
                        2,2,1,3
                        3,1,inf,4
                        4,2,3,2
                        5,1,inf,0
                        """);
    }

    @Test
    void aBlockNumberIsUnsigned() {
        assertThat(run("nr 0xffffffffffffffff\nnr 0x1\n", "analyze --blocks --line 1 --format csv -")
                        .column("block"))
                .containsExactly("1", "18446744073709551615");
    }

    @Test
    void theSummaryCountsOperationsMastersAndDistances() {
        String trace = "nr 0 64 4 7a\nnw 40 64 4 78\nnr 80 64 4 7a\nnr 8 64 4 7a\nnr 10 64 4 7a\n";
        assertThat(run(trace, "analyze --format csv -").succeeded().out()).isEqualTo("""
                measure,group,count,share
                footprint,lines,3,
                footprint,bytes,192,
                accesses,all,5,1.00000000
                operation,read,4,0.80000000
                operation,write,1,0.20000000
                master,0x78,1,0.20000000
                master,0x7a,4,0.80000000
                distance,0,1,0.20000000
                distance,1,0,0.00000000
                distance,2..3,1,0.20000000
                distance,inf,3,0.60000000
                """);
    }

    @Test
    void theCurveDoublesUntilItCoversTheFootprint() {
        assertThat(run(LETTERS, "analyze --curve --format csv -").column("lines"))
                .containsExactly("1", "2", "4", "8");
    }

    @Test
    void theCurveIsWhatAFullyAssociativeReplayCounts() {
        String trace = generated("clustered:blocks=40+correlated+loop:blocks=9 --count 20000 --writes 0.3");
        List<String> curve = run(trace, "analyze --lines all --format csv -").column("hits");
        for (int ways : new int[] {1, 2, 7, 24, 33, 64}) {
            assertThat(run(trace, "replay -p lru --format csv --ways " + ways + " --size " + 64 * ways + " -")
                            .column("hits"))
                    .containsExactly(curve.get(ways - 1));
        }
    }

    @Test
    void aFootprintBeyondTheHeapIsRefused(@TempDir Path folder) throws Exception {
        Path scan = folder.resolve("scan.din");
        Run.tagline("generate", "sequential", "--stride", "4K", "--to", "din", "-o", scan)
                .succeeded();
        Process small = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "analyze",
                        "--threads=1",
                        scan.toString())
                .start();
        String out = new String(small.getInputStream().readAllBytes(), UTF_8);
        String err = new String(small.getErrorStream().readAllBytes(), UTF_8);
        new Run(small.waitFor(), out, err).isRefused("footprint", "does not fit", "--limit");
    }

    @Test
    void aFitToIndependentReferencesPredictsTheTrace() {
        String trace = generated("probabilistic --partition 0.8:200 --partition 0.2:800 --count 200000");
        Map<String, String> lru =
                run(trace, "predict --from - --buffer 300 --simulate --count 200000 --format csv").rows().stream()
                        .filter(row -> row.get("policy").equals("lru")
                                && row.get("partition").equals("all"))
                        .findFirst()
                        .orElseThrow();
        assertThat(List.of("hit_rate", "simulated_hit_rate", "trace_hit_rate"))
                .allSatisfy(column ->
                        assertThat(Double.parseDouble(lru.get(column))).isCloseTo(0.7647, within(0.005)));
    }

    @Test
    void predictionsComeByBufferThenPolicyThenPartition() {
        var rows = JsonParser.parseString(run("", "predict --partition 1:10 --buffer 20,5 --format json")
                        .succeeded()
                        .out())
                .getAsJsonArray()
                .asList();
        assertThat(rows)
                .map(row -> row.getAsJsonObject())
                .map(row -> row.get("policy").getAsString() + " " + row.get("buffer") + " "
                        + row.get("partition").getAsString() + " "
                        + row.get("hit_rate").getAsDouble())
                .containsExactly(
                        "lru 20 1 1.0",
                        "lru 20 all 1.0",
                        "fifo 20 1 1.0",
                        "fifo 20 all 1.0",
                        "lru 5 1 0.5",
                        "lru 5 all 0.5",
                        "fifo 5 1 0.5",
                        "fifo 5 all 0.5");
    }

    @Test
    void optLanesShareOneTraceAndCountLikeAnyCache() {
        String trace = generated("loop --blocks 5 --count 100000");
        // Of five lines in four ways, opt misses every fourth access; with a bypass, every fifth.
        for (int threads = 1; threads <= 3; threads++) {
            Run replay = run(
                    trace,
                    "replay -p opt,lru,opt:bypass=true --size 256 --ways 4 --warmup 20 --limit 80020 --format csv --threads "
                            + threads + " -");
            assertThat(replay.column("hits")).containsExactly("60000", "0", "64000");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "generate, pattern",
        "generate loop --zipf 1, --zipf",
        "generate loop --count 0, --count",
        "generate loop --to lackey, --to",
        "generate loop --blocks 1000000000 --stride 1T, address space",
        "analyze -, no accesses",
        "analyze --curve --blocks -, one at a time",
        "analyze --lines 0 -, --lines",
        "analyze --line 48 -, power of two",
        "predict, --partition",
        "predict --partition 1:5 --from -, either",
        "predict --partition 0.8:200 --partition 0.1:800, sum to 1",
        "predict --partition 1:0, blocks",
        "predict --partition NaN:5, share",
        "predict --partition 1:5 --buffer 0, --buffer",
        "predict --partition 1:99999999999 --buffer 5 --simulate, at most"
    })
    void badUsageIsRefused(String command, String naming) {
        run("", command).isRefused(naming);
    }
}
