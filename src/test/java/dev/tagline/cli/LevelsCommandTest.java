package dev.tagline.cli;

import static dev.tagline.cli.Run.tagline;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Levels in front, wide sets, prefetching and intervals, as the commands offer them. */
class LevelsCommandTest {
    private static final String LEVELS =
            " --l1i 256,ways=2 --l1d 512,ways=2,line=32,write-through --l2 2K,line=128,sector=64 ";
    private static final String CACHE = " --size 8K --ways 4 --line 32 --sector 16 -p lru,drrip --format csv ";
    private static final String GAME = "traces/openarena-1m.txt.zst";
    private static final int INSTRUCTIONS = 3000;

    @TempDir
    static Path folder;

    private static Path program;

    /** Each instruction is one fetch and one data access, and none crosses a line's end. */
    @BeforeAll
    static void writeProgram() throws IOException {
        Random dice = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < INSTRUCTIONS; i++) {
            text.append("I  %08x,4\n %c %08x,8\n"
                    .formatted(0x40_0000 + i % 200 * 4, "LS".charAt(dice.nextInt(2)), dice.nextInt(2000) * 8));
        }
        program = Files.writeString(folder.resolve("program.lackey"), text);
    }

    private static Run run(String words) {
        return tagline((Object[]) words.strip().split(" +"));
    }

    private static long sum(Run run, String column) {
        return run.column(column).stream().mapToLong(Long::parseLong).sum();
    }

    private static void assertSameCounts(Run one, Run other) {
        for (String column : List.of("accesses", "hits", "writebacks", "memory_read_bytes", "instructions", "mpki")) {
            assertThat(one.column(column)).as(column).doesNotContain("").isEqualTo(other.column(column));
        }
    }

    @Test
    void aFilteredCopyAndTheClockCountWhatAReplayThroughTheLevelsDoes() {
        Path copy = folder.resolve("behind.packed");
        assertThat(run("convert" + LEVELS + program + " -o " + copy).succeeded().err())
                .contains("l1i: 3,000 accesses");

        assertSameCounts(run("replay" + CACHE + copy), run("replay" + CACHE + LEVELS + program));
        String warm = CACHE + LEVELS + " --warmup 1001 " + program;
        assertSameCounts(run("clock --check-data" + warm), run("replay" + warm));
    }

    @Test
    void analyzeSeesWhatGetsPastTheLevels() {
        String options = " --line 32 --format csv" + LEVELS + program;

        assertThat(run("analyze --lines 256" + options).column("hits"))
                .isEqualTo(run("replay -p lru --size 8K --ways full" + options).column("hits"));
    }

    @Test
    void theWarmupAndTheLimitCountAtTheFirstLevelAndSoDoInstructions() {
        Map<String, String> row = run("replay --warmup 1000 --limit 5000" + CACHE + LEVELS + program)
                .rows()
                .get(0);

        assertThat(row)
                .containsAllEntriesOf(Map.of("l1i_accesses", "2000", "l1d_accesses", "2000", "instructions", "2000"));
        assertThat(Double.parseDouble(row.get("mpki"))).isEqualTo(Long.parseLong(row.get("misses")) / 2.0);
        assertThat(run("replay --warmup 500 --limit 2500" + CACHE + program).column("instructions"))
                .containsOnly("2000");
    }

    @Test
    void theTableHasALineForEachLevelAndNamesTheOrganisation() {
        String table = run("replay -p lru --sector 32 --index xor --prefetch miss --classify" + LEVELS + program)
                .succeeded()
                .out();

        assertThat(table)
                .containsPattern("(?m)^l1i +3,000 .* 256 B, 2 ways, 64-byte lines, lru$")
                .containsPattern("(?m)^l2 .*; 64-byte sectors$")
                .contains("; 32-byte sectors; xor index; prefetch miss\n", "3,000 instructions", "MPKI", "conflict");
    }

    @Test
    void intervalsAddUpToTheWholeAndEachIsWhatAWarmupAndALimitGive() {
        String replay = "replay --size 4K --ways 4 --classify -p srrip --format csv " + program;
        Run intervals = run(replay + " --warmup 100 --interval 800");

        assertThat(intervals.column("accesses")).containsExactly("800", "800", "800", "500");
        assertThat(intervals.column("interval_start")).containsExactly("0", "800", "1600", "2400");
        Run whole = run(replay + " --warmup 100");
        Map<String, String> second =
                run(replay + " --warmup 900 --limit 1700").rows().get(0);
        for (String column : List.of("hits", "writebacks", "conflict", "instructions")) {
            assertThat(sum(intervals, column)).isPositive().isEqualTo(sum(whole, column));
            assertThat(intervals.rows().get(1)).containsEntry(column, second.get(column));
        }
        assertThat(run("replay -p lru,opt --interval 1000 " + program)
                        .succeeded()
                        .out())
                .contains("2,001 to 3,000");
    }

    /** Every miss of this level is 1,024 requests, so its batches end just where an interval does. */
    @Test
    void anIntervalThatEndsWithABatchKeepsItsInstructions() {
        String replay = "replay --l1 4K,line=4K,ways=1 --size 1K --line 4 --ways 1 -p lru --limit 200 --format csv ";

        assertThat(run(replay + "--interval 1024 " + program).column("instructions"))
                .hasSizeGreaterThan(200)
                .containsOnly("0", "1");
    }

    /** Each line of the level is 64 of the cache's, so one batch of the trace fills several. */
    @Test
    void manyBatchesGiveTheSameOnAnyThreadsAndMastersAddUp() {
        String replay =
                "replay --l2 32K,line=4096 --size 64K --ways 8 --classify -p lru,fifo --limit 6000 --warmup 2000"
                        + " --format csv " + GAME;
        Run whole = run(replay + " --threads 1");
        Run apart = run(replay + " --threads 3 --by-master");

        assertThat(Long.parseLong(whole.column("accesses").get(0))).isGreaterThan(70_000);
        for (String column : List.of("accesses", "hits", "capacity", "conflict", "l2_accesses", "l2_misses")) {
            assertThat(sum(apart, column)).as(column).isEqualTo(sum(whole, column));
        }
    }

    @Test
    void wideSetsHaveABillAndAPresetKeepsWhatCanRunInThem() {
        Run run = run("replay --size 64K --ways full -p all --format csv " + program);

        assertThat(run.column("policy")).containsExactly("rand", "fifo", "lru", "opt");
        assertThat(run.column("policy_bits")).containsExactly("32", "10", "10240", "");
        assertThat(run.column("ways")).containsOnly("1024");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replay --l1 1K --l1d 1K                 | --l1 takes fetches and data
            replay --l2 1K,policy=opt               | --l2: policy opt
            replay --l1d ways=4                     | --l1d starts with its capacity
            replay --l1d 1K,colour=red              | unknown key 'colour'
            replay --l1d 1K,ways                    | ways needs a value
            replay --l1d 1K,write-through=0         | takes no value
            replay --l1d 1K,ways=2,ways=4           | given twice
            replay --l1d 1K,sector=128              | --l1d: sector 128 is larger
            replay --l1d 1536,index=xor             | --l1d: index xor
            replay --l2 8M,line=128K                | at most 64 KiB
            replay --l2 8K,ways=full,policy=srrip   | at most 64 ways
            replay --l1i 1K --kinds data            | --kinds data
            replay --l1d 1K --kinds fetch           | --kinds fetch
            replay --l1 1K --warmup 6000            | leaves nothing to count of 6,000
            replay --l1i 1K --kinds fetch --warmup 200 | nothing is left behind them
            replay --ways 128 -p srrip              | only lru, fifo, rand and opt
            replay --ways many                      | --ways
            replay --prefetch always -p opt         | --prefetch
            replay --prefetch sometimes             | --prefetch is one of
            replay --prefetch-distance 2            | needs --prefetch
            replay --interval 0                     | --interval
            clock --prefetch miss                   | --prefetch is only for replay
            clock --classify                        | --classify is only for replay
            clock --ways full                       | 1 to 64 --ways
            cosim --ways 128                        | 1 to 64 --ways
            cosim --prefetch-distance=2             | --prefetch-distance is only for replay
            """)
    void whatMakesNoSenseIsRefusedByName(String words, String naming) {
        run(words + " " + program).isRefused(naming);
    }
}
