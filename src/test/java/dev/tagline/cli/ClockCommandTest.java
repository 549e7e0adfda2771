package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Geometry;
import dev.tagline.cli.support.HardTraceFile;
import dev.tagline.rtl.tool.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockCommandTest {
    @TempDir
    Path folder;

    private Path trace;

    @BeforeEach
    void writeTrace() {
        trace = HardTraceFile.write(folder, new Geometry(16, 4, 64, 64), 40_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--threads 1",
                "--write-through --no-write-allocate",
                "--warmup 1234 --limit 30000",
                "--by-master --warmup 7",
                "--sector 16 --write-fetch partial --index xor --by-master",
                "--warmup 99|--tag-latency 3 --data-latency 2 --victim-in-flight detach",
                "--master cpu"
            })
    void hasEveryColumnOfReplayWithTheSameValue(String options) {
        // What follows a bar is only for clock.
        String common = "-p lru,lfu-star,drrip --format csv " + options;
        List<Map<String, String>> replayed =
                run("replay", common.replaceFirst("\\|.*", ""), trace, trace).rows();
        List<Map<String, String>> clocked = run("clock", common.replace('|', ' ') + " --check-data", trace, trace)
                .rows();
        assertThat(clocked).hasSameSizeAs(replayed);
        for (int i = 0; i < replayed.size(); i++) {
            assertThat(clocked.get(i)).containsAllEntriesOf(replayed.get(i));
        }
    }

    @Test
    void putsTheTimingAfterTheLeadingColumns() {
        assertThat(run("clock", "-p lru --format csv", trace).succeeded().out())
                .startsWith(
                        "trace,policy,size,line,ways,accesses,hits,read_hits,write_hits,writebacks,bypasses,hit_rate,"
                                + "policy_bits,cycles,mean_latency,");
    }

    /** After the warm-up's miss, three hits are accepted in cycles 0 to 2 and answered in 4 to 6. */
    @Test
    void aWarmUpIsLeftOutOfTheTiming() throws IOException {
        Path hits = Files.writeString(folder.resolve("hits"), "nr 0x40\n".repeat(4));
        assertThat(run("clock", "-p lru --format csv --warmup 1", hits).rows().get(0))
                .containsEntry("cycles", "7")
                .containsEntry("mean_latency", "4.00000000")
                .containsEntry("peak_mshrs", "0");
    }

    @Test
    void skipsATrillionIdleCyclesBetweenArrivals() throws IOException {
        Path far = Files.writeString(
                folder.resolve("far"), "nr 0x40 64 4 0x7a 0 5.5 0 0\nnr 0x40 64 4 0x7a 0 2000000000005.5 0 0\n");
        assertThat(run("clock", "-p lru --format csv --arrival trace --cycles-per-tick 0.5", far)
                        .column("cycles"))
                .containsExactly("1000000000005");
        run("clock", "--arrival trace --cycles-per-tick 1000000", far).isRefused("far", "--cycles-per-tick");
    }

    @Test
    void theTableShowsTimingAndStallsAndAllLeavesOutTheBound() {
        Run run = run("clock", "-p all --check-data --by-master --limit 2000", trace)
                .succeeded();
        assertThat(run.out()).contains("16 MSHRs", "fewest cycles", "Stalled cycles", "by master", "lirs");
        assertThat(run.err()).contains("left out policy opt", "data check passed");
    }

    @ParameterizedTest
    @CsvSource({
        "-p opt, opt",
        "--mshrs 0, --mshrs",
        "--writeback-buffer 257, --writeback-buffer",
        "--memory-latency 0, --memory-latency",
        "--memory-interval x, --memory-interval",
        "--tag-latency 0, --tag-latency",
        "--data-latency 33, --data-latency",
        "--victim-in-flight wait, detach",
        "--arrival soon, saturate",
        "--cycles-per-tick 2, --arrival trace",
        "--arrival trace --cycles-per-tick 0, --cycles-per-tick",
        "--back-pressure 100, --back-pressure",
        "--vcd-from 5, --vcd FILE",
        "--check-data --size 1G, --size",
        "--address-bits 48, --address-bits",
        "--warmup 99999, --warmup"
    })
    void refusesBadOptions(String options, String named) {
        run("clock", options, trace).isRefused(named);
    }

    @Test
    void refusesToFollowATraceWithoutTimes() throws IOException {
        run("clock", "--arrival trace", Files.writeString(folder.resolve("a.din"), "0 40\n"))
                .isRefused("a.din", "no arrival time");
    }

    @Test
    void aWaveformHoldsItsRangeAndChangesNoResult() throws IOException {
        Path vcd = folder.resolve("a wave.vcd");
        Run run = run("clock", "-p drrip,lru --format csv --vcd-from 500 --vcd-cycles 300 --vcd", vcd, trace);
        assertThat(run.rows())
                .isEqualTo(run("clock", "-p drrip,lru --format csv", trace).rows());
        assertThat(run.err()).contains("300 cycles of drrip");
        assertThat(Files.readString(vcd)).contains(" req_ready_o ", " decide_way [1:0] ", " policy_psel ");
        assertThat(Files.readAllLines(vcd).stream().filter(line -> line.matches("#\\d+")))
                .hasSize(601)
                .startsWith("#5000")
                .endsWith("#8000");
    }

    /** The only request misses, and is answered in cycle 105. */
    @Test
    void aWaveformShowsAResponseInItsCycle() throws IOException {
        Path vcd = folder.resolve("miss.vcd");
        run("clock", "-p lru --vcd", vcd, Files.writeString(folder.resolve("one"), "nr 0x40\n"))
                .succeeded();
        String text = Files.readString(vcd);
        String code = text.replaceAll("(?s).*\\$var wire 1 (\\S+) rsp_valid_o .*", "$1");
        assertThat(text.indexOf("\n1" + code + "\n")).isBetween(text.indexOf("#1050\n"), text.indexOf("#1055\n"));
    }

    @Test
    void aFailedRunLeavesNoWaveformAndATraceIsNeverReplaced() throws IOException {
        Path vcd = folder.resolve("none.vcd");
        run("clock", "-p lru --vcd-from 99999999 --vcd", vcd, trace).isRefused("--vcd-from");
        run("clock", "-p lru --vcd", trace, trace).isRefused("would replace");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(trace);
        }
    }

    @Test
    void gtkwaveReadsAWaveform() throws IOException {
        Needs.tools(Needs.VCD2FST);
        run("clock", "-p drrip --check-data --vcd", folder.resolve("wave.vcd"), trace)
                .succeeded();
        assertThat(Needs.VCD2FST.run(folder, List.of("wave.vcd", "wave.fst"))).isEmpty();
        assertThat(Needs.FST2VCD.run(folder, List.of("wave.fst"))).contains("mem_rsp_data_i [511:0]", "#99995\n");
    }

    private static Run run(String command, String options, Path... files) {
        return Run.tagline(
                Stream.concat(Stream.of((command + " --size 4K --ways 4 " + options).split(" ")), Stream.of(files))
                        .toArray());
    }
}
