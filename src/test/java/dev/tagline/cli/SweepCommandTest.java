package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cli.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
    private static final String SIX_POINTS = "--size 4K,8K --ways 4 -p lru,drrip,opt";
    private static final String ONE_POINT = "--size 4K --ways 4 -p srrip";
    private static final int KILLED = 128 + 9;

    @TempDir
    Path folder;

    private Path out;
    private Path trace;

    @BeforeEach
    void makeTrace() {
        out = folder.resolve("out");
        trace = generated("zipf.txt", 2000, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads 3", "--by-master --warmup 100 --limit 1500 --write-through --no-write-allocate"})
    void equalsSeparateReplays(String options) throws IOException {
        // Its records straddle lines, so each line size sees other accesses.
        Path sized = Files.writeString(folder.resolve("sized.xdin"), "r 10 40\nw 1030 20\nr 2000 4\n".repeat(200));
        List<Map<String, String>> replays = new ArrayList<>();
        for (Path each : List.of(trace, sized)) {
            for (String size : List.of("8K", "2K")) {
                for (String cache : List.of("2 --line 32", "2 --line 64", "4 --line 32", "4 --line 64")) {
                    String replay = "replay --format csv -p rand,lirs,opt --size " + size + " --ways " + cache;
                    replays.addAll(
                            Run.tagline(words(replay + " " + options, each)).rows());
                }
            }
        }

        Run sweep = sweep(out, "-p rand,lirs,opt --size 8K,2K --ways 2,4 --line 32,64 " + options, trace, sized);

        assertThat(sweep.rows()).hasSize(48).isEqualTo(replays);
        assertThat(sweep.err()).contains("48 to run in 3 passes");
        assertThat(report().succeeded().out()).isEqualTo(sweep.out());
    }

    @Test
    @Timeout(120)
    void aKilledSweepResumesWithWhatIsMissing() throws IOException, InterruptedException {
        Path longer = generated("longer.txt", 50_000, 1);
        String grid = "--size 4K,8K,16K,32K --ways 2,4,8 -p lru,rand,drrip";
        Process child = new ProcessBuilder(Programs.tagline(words("sweep --memory 2M " + grid, "--out", out, longer)))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (child.isAlive() && savedResults().size() < 2) {
                Thread.sleep(2);
            }
        } finally {
            child.destroyForcibly();
        }
        assertThat(child.waitFor()).as(Files.readString(folder.resolve("log"))).isEqualTo(KILLED);
        Map<Path, Object> survivors = savedResults();
        assertThat(survivors).hasSizeBetween(2, 35);
        assertThat(report().status()).isEqualTo(1);

        Run resumed = sweep(out, grid, longer).succeeded();

        assertThat(resumed.err()).contains(survivors.size() + " already done, " + (36 - survivors.size()) + " to run");
        assertThat(savedResults()).hasSize(36).containsAllEntriesOf(survivors);
        assertThat(report().succeeded().out()).isEqualTo(plain(grid, longer));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 14})
    void shardsShareAFolderAndMergeToAPlainRun(int shards) {
        Path other = generated("other.txt", 1000, 2);

        int points = Stream.iterate(0, shard -> shard + 1)
                .limit(shards)
                .parallel()
                .mapToInt(shard -> sweep(out, SIX_POINTS + " --shard " + shard + "/" + shards, trace, other)
                        .rows()
                        .size())
                .sum();

        assertThat(points).isEqualTo(12);
        assertThat(report().succeeded().out()).isEqualTo(plain(SIX_POINTS, trace, other));
    }

    @Test
    void shardsInFoldersOfTheirOwnMergeToo() {
        Path second = folder.resolve("second");
        sweep(out, SIX_POINTS + " --shard 1/2", trace).succeeded();
        sweep(second, SIX_POINTS + " --shard 0/2", trace).succeeded();

        assertThat(Run.tagline("report", out, second, "--format", "csv")
                        .succeeded()
                        .out())
                .isEqualTo(plain(SIX_POINTS, trace));
    }

    @Test
    void missingShardsAreNamedAndTheRestIsReported() {
        Run shard = sweep(out, SIX_POINTS + " --shard 1/3", trace).succeeded();

        Run report = report();

        assertThat(report.status()).isEqualTo(1);
        assertThat(report.err()).contains("lacks 4 of 6 points", "shards: 0/3, 2/3\n", "lru on " + trace + " at 4 KiB");
        assertThat(report.out()).isEqualTo(shard.out());
    }

    @Test
    void aChangedTraceIsRunAgainThoughItsSizeAndDateAreTheSame() throws IOException {
        Path din = Files.writeString(folder.resolve("t.din"), "0 40\n0 40\n");
        FileTime date = Files.getLastModifiedTime(din);
        assertThat(sweep(out, ONE_POINT, din).column("hits")).containsExactly("1");

        Files.setLastModifiedTime(Files.writeString(din, "0 40\n0 80\n"), date);

        assertThat(sweep(out, ONE_POINT, din).column("hits")).containsExactly("0");
        assertThat(report().column("hits")).containsExactly("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--warmup 10",
                "--limit 100",
                "--write-through",
                "--no-write-allocate",
                "--address-bits 48",
                "--address-bits 32",
                "--by-master",
                "--master gpu",
                "--kinds all",
                "--no-split",
                "--skip-bad",
                "--input-format game",
                "--line 32"
            })
    void aChangedOptionIsNeverReused(String option) {
        sweep(out, ONE_POINT, trace).succeeded();

        Run changed = sweep(out, ONE_POINT + " " + option, trace).succeeded();

        assertThat(changed.err()).contains("0 already done");
        assertThat(changed.out()).isEqualTo(plain(ONE_POINT + " " + option, trace));
    }

    @Test
    void aWiderGridAndAMovedTraceReuseWhatTheyCan() throws IOException {
        String first = sweep(out, ONE_POINT, trace).succeeded().out();
        Path moved = Files.move(trace, folder.resolve("moved.txt"));

        Run wider = sweep(out, "--size 4K,8K --ways 4 -p srrip,srrip:m=2 --threads 1", moved);

        assertThat(wider.err()).contains("4 points, 1 already done");
        assertThat(wider.out()).isEqualTo(plain("--size 4K,8K --ways 4 -p srrip,srrip:m=2", moved));
        String earlierPlan = wider.err().replaceAll("(?s).*is kept: tagline report ([^\n]*).*", "$1");
        assertThat(Run.tagline("report", earlierPlan, "--format", "csv")
                        .succeeded()
                        .out())
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({"2M, 6 passes", "4M, 2 passes", "1G, 1 pass"})
    void theMemoryBudgetSplitsPassesAndChangesNoResult(String memory, String passes) {
        Run run = sweep(out, SIX_POINTS + " --memory " + memory, trace).succeeded();

        assertThat(run.err()).contains("6 to run in " + passes + "\n");
        assertThat(run.out()).isEqualTo(plain(SIX_POINTS, trace));
    }

    @ParameterizedTest
    @ValueSource(strings = {"emptied", "cut short", "edited", "swapped"})
    void aDamagedResultIsNamedLeftOutAndMadeAgain(String damage) throws IOException {
        String whole = sweep(out, SIX_POINTS, trace).succeeded().out();
        List<Path> files = List.copyOf(savedResults().keySet());
        String text = Files.readString(files.get(0));
        Files.writeString(
                files.get(0),
                switch (damage) {
                    case "emptied" -> "";
                    case "cut short" -> text.substring(0, text.length() / 2);
                    case "edited" -> text.replace("\"reads\": ", "\"reads\": 1");
                    default -> Files.readString(files.get(1));
                });

        Run report = report();
        assertThat(report.status()).isEqualTo(1);
        assertThat(report.err()).contains(files.get(0) + " is damaged", "lacks 1 of 6");
        assertThat(report.out()).hasLineCount(1 + 5);

        assertThat(sweep(out, SIX_POINTS, trace).err()).contains(files.get(0) + " is damaged", "5 already done");
        assertThat(report()).isEqualTo(new Run(0, whole, ""));
    }

    @Test
    void aDamagedPlanIsMadeAgainAndADamagedIndexIsLeftToTheUser() throws IOException {
        String whole = sweep(out, SIX_POINTS, trace).succeeded().out();
        Path plan;
        try (Stream<Path> plans = Files.list(out.resolve("plans"))) {
            plan = Files.writeString(plans.findFirst().orElseThrow(), "?");
        }
        report().isRefused(plan + " is damaged", "run the sweep again");
        Path index = Files.writeString(out.resolve("tagline-sweep.txt"), "my notes");
        report().isRefused(index + " is damaged");
        sweep(out, SIX_POINTS, trace).isRefused(index + " is damaged", "delete it");
        assertThat(index).hasContent("my notes");

        Files.delete(index);

        assertThat(sweep(out, SIX_POINTS, trace).err()).contains("6 already done");
        assertThat(report()).isEqualTo(new Run(0, whole, ""));
    }

    @Test
    void aFileOfALaterVersionIsRefusedAndKept() throws IOException {
        sweep(out, ONE_POINT, trace).succeeded();
        Path result = savedResults().keySet().iterator().next();
        Files.writeString(result, "tagline-sweep 3 new\n");

        sweep(out, ONE_POINT, trace).isRefused("version 3", "newer Tagline");
        report().isRefused("version 3", "newer Tagline");
        assertThat(result).hasContent("tagline-sweep 3 new");
    }

    @Test
    void leavesOutWhatCannotBeBuiltAndRunsTheRestOnce() {
        Run run = sweep(out, "--size 3K,4K,4096 --ways 3,4 -p plru,lru,lru", trace, trace);

        assertThat(run.rows())
                .extracting(row -> row.get("size") + " " + row.get("ways") + " " + row.get("policy"))
                .containsExactly("3072 3 lru", "3072 4 plru", "3072 4 lru", "4096 4 plru", "4096 4 lru");
        assertThat(run.err()).contains("left out 4 KiB, 3 ways", "left out policy plru");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shard 3/3                | --shard
            --shard 1                  | --shard takes I/N
            --line 64,48               | power of two
            --ways 4,0                 | --ways
            --size 1K --ways 32        | nothing can run
            --size 3K --ways 3 -p plru | plru
            --memory 1M                | --memory is 1 MiB
            -                          | a sweep needs a file
            absent.din                 | absent.din: no such file
            """)
    void refusesBeforeMakingTheFolder(String options, String cause) {
        sweep(out, options, trace).isRefused(cause);
        assertThat(out).doesNotExist();
    }

    @Test
    void refusesTooManyPointsAndAFolderThatCannotBe() {
        String hundred = "1M,".repeat(99) + "1M";
        sweep(out, "--size " + hundred + " --line " + hundred + " --ways 1,2", trace)
                .isRefused("100,000 points");
        sweep(trace, ONE_POINT, trace).isRefused("a file is in the way");
        sweep(Path.of(""), ONE_POINT, trace).isRefused("name is empty");
    }

    private Path generated(String name, int count, int seed) {
        Path file = folder.resolve(name);
        String pattern = "generate probabilistic --zipf 0.8 --blocks 600 --writes 0.3";
        Run.tagline(words(pattern, "--count", count, "--seed", seed, "-o", file))
                .succeeded();
        return file;
    }

    private static Run sweep(Path out, String options, Path... traces) {
        Object[] rest =
                Stream.concat(Stream.of("--out", out), Arrays.stream(traces)).toArray();
        return Run.tagline(words("sweep --format csv " + options, rest));
    }

    /** The CSV of an undisturbed sweep into a fresh folder. */
    private String plain(String options, Path... traces) {
        return sweep(folder.resolve("plain"), options, traces).succeeded().out();
    }

    private Run report() {
        return Run.tagline("report", out, "--format", "csv");
    }

    /** Each with its inode, which changes if the file is written again. */
    private Map<Path, Object> savedResults() throws IOException {
        Map<Path, Object> inodes = new TreeMap<>();
        if (Files.isDirectory(out.resolve("results"))) {
            try (var files = Files.newDirectoryStream(out.resolve("results"), "*.txt")) {
                for (Path file : files) {
                    inodes.put(
                            file,
                            Files.readAttributes(file, BasicFileAttributes.class)
                                    .fileKey());
                }
            }
        }
        return inodes;
    }

    private static Object[] words(String spaced, Object... more) {
        return Stream.concat(Arrays.stream(spaced.split(" ")), Arrays.stream(more))
                .toArray();
    }
}
