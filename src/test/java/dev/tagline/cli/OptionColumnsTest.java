package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.common.Digests;
import dev.tagline.report.OptionColumn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every option that can change a count is a column, keeps rows apart, and can be swept. */
class OptionColumnsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/dev/tagline/sweep");
    private static final String SMALL = " --size 4K --ways 4 -p lru --format csv ";

    @TempDir
    Path folder;

    private Path trace;

    @BeforeEach
    void makeTrace() {
        trace = folder.resolve("trace.txt");
        run("generate probabilistic --zipf 0.8 --blocks 600 --stride 16 --writes 0.3 --count 1000 -o", trace)
                .succeeded();
    }

    @ParameterizedTest
    @EnumSource(names = {"REPLAY", "CLOCK", "SWEEP"})
    void noOptionIsForgotten(Verb verb) {
        Options options = new Options();
        verb.create().declare(options);
        List<String> releasedColumns = List.of(
                "policy", "size", "line", "ways", "address-bits", "write-through", "no-write-allocate", "by-master");
        String changeNoCount = "plugin|threads|format|html|vcd.*|check-data|out|shard|memory|clock";

        assertThat(options.getOptions().stream().map(Option::getLongOpt))
                .filteredOn(name -> !releasedColumns.contains(name) && !name.matches(changeNoCount))
                .isNotEmpty()
                .isSubsetOf(Stream.of(OptionColumn.values())
                        .map(OptionColumn::option)
                        .toList());
    }

    @Test
    void aColumnsDefaultIsTheOptionsDefault() {
        Map<String, String> usual = run("clock" + SMALL, trace).rows().get(0);
        StringBuilder spelled = new StringBuilder();
        for (OptionColumn column : OptionColumn.values()) {
            if (column.topic() == OptionColumn.Topic.TIMING && column != OptionColumn.CYCLES_PER_TICK) {
                spelled.append("--" + column.option() + " " + usual.get(column.column()) + " ");
            }
        }
        assertThat(run("clock" + SMALL + spelled, trace).rows()).containsExactly(usual);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replay | --master 7c,7A             | only_masters | gpu
            replay | --warmup 1_00              | warmup       | 100
            replay | --limit 500                | limit        | 500
            replay | --kinds ALL                | kinds        | all
            replay | --no-split                 | no_split     | 1
            replay | --skip-bad                 | skip_bad     | 1
            replay | --input-format game        | input_format | game
            replay | --address-bits 40          | address_bits | 40
            replay | --sector 16B               | sector       | 16
            replay | --l1d 1024,ways=8,line=32  | l1d          | 1K,line=32
            replay | --prefetch miss            | prefetch     | miss
            clock  | --mshrs 2                  | mshrs        | 2
            """)
    void anOptionKeepsRowsApart(String command, String option, String column, String cell) throws IOException {
        Path usual = Files.writeString(
                folder.resolve("usual.csv"), run(command + SMALL, trace).out());
        Path other = Files.writeString(
                folder.resolve("other.csv"),
                run(command + SMALL + option, trace).succeeded().out());

        assertThat(run("report --format csv", usual, other, other, usual).column(column))
                .hasSize(2)
                .endsWith(cell)
                .doesNotHaveDuplicates();
        assertThat(run("report", usual, other).succeeded().out()).contains(option.split(" ")[0]);
    }

    @Test
    void aRepeatedOptionIsItsColumnWhole() throws IOException {
        Path own = Files.writeString(folder.resolve("own.txt"), "GET 0x40\nPUT 0x80\n");

        assertThat(run("replay --ops read=GET --ops write=PUT" + SMALL, own).column("ops"))
                .containsExactly("read=GET,write=PUT");
    }

    @Test
    void aCsvOfTheFirstReleaseHasTheDefaults() throws IOException {
        Run today = run("replay" + SMALL, trace);
        Path old = Files.write(
                folder.resolve("old.csv"),
                today.out()
                        .lines()
                        .map(line ->
                                String.join(",", List.of(line.split(",", -1)).subList(0, 24)))
                        .toList());
        Path fresh = Files.writeString(folder.resolve("fresh.csv"), today.out());

        assertThat(run("report --format csv", old).rows().get(0))
                .containsEntry("warmup", "0")
                .containsEntry("sector", "64");
        assertThat(run("report --format csv", old, fresh).rows()).isEqualTo(today.rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replay --classify | --line 32,64             | --sector 16,32       | --index modulo,xor
            replay            | --ways 2,full            | --write-fetch partial | --prefetch none,miss
            replay            | --line 32,64             | --l1d 512,1K         | --l2 2K
            clock --l1d 1K    | --sector 16,64           | --mshrs 1,4          | --victim-in-flight stall,detach
            """)
    void aSweepEqualsItsSeparateRuns(String command, String first, String second, String third) {
        List<String> commands = List.of(command + " --size 4K -p lru,fifo --by-master --format csv");
        for (String list : List.of(first, second, third)) {
            String[] halves = list.split(" ");
            commands = commands.stream()
                    .flatMap(start ->
                            Stream.of(halves[1].split(",")).map(value -> start + " " + halves[0] + " " + value))
                    .toList();
        }
        String mode = command.replace("replay", "sweep").replace("clock", "sweep --clock");
        Path out = folder.resolve("out");

        Run sweep = run(
                String.join(" ", mode, first, second, third, "--size 4K -p lru,fifo --by-master --format csv --out"),
                out,
                trace);

        assertThat(sweep.rows())
                .isEqualTo(commands.stream()
                        .flatMap(one -> run(one, trace).rows().stream())
                        .toList());
        assertThat(run("report --format csv", out).out()).isEqualTo(sweep.out());
    }

    @Test
    void aSweepRunsEachDistinctCacheOnceAndItsLevelsOncePerPass() {
        Run run = run(
                "sweep --prefetch none,miss --prefetch-distance 1,2 --l1d none --l1d 1K,ways=2" + SMALL + "--out",
                folder.resolve("out"),
                trace);

        assertThat(run.column("prefetch_distance")).containsExactly("1", "1", "1", "1", "2", "2");
        assertThat(run.err()).contains("6 to run in 2 passes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --mshrs 4                | --mshrs needs --clock
            --clock --prefetch miss  | no --prefetch
            --clock -p opt           | opt
            --index xor,magic        | magic
            --sector 32,128          | --sector
            --l1d 1K,2K,ways=2       | repeat the option
            """)
    void aSweepRefusesWhatNoCombinationCanRun(String options, String cause) {
        run("sweep " + options + SMALL + "--out", folder.resolve("out"), trace).isRefused(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Never make the fixture again: the first release ran four of these six points. */
    @Test
    void aVersion1FolderResumes() throws IOException {
        Run resumed = resume(copyOfUnfinished());

        assertThat(resumed.err()).contains("reusing 4 results", "after running 2 again", "4 already done, 2 to run");
        assertThat(resumed.column("hits"))
                .isEqualTo(resume(folder.resolve("fresh")).column("hits"));
        assertThat(resumed.column("warmup")).containsOnly("10");
    }

    @Test
    void version1ResultsOfOtherCodeAreNotReused() throws IOException {
        Path out = copyOfUnfinished();
        try (Stream<Path> results = Files.list(out.resolve("results"))) {
            for (Path file : results.toList()) {
                String body = Files.readString(file).split("\n", 2)[1].replace("\"writebacks\": ", "\"writebacks\": 1");
                Files.writeString(file, "tagline-sweep 1 " + Digests.of(body) + "\n" + body);
            }
        }
        Run resumed = resume(out);

        assertThat(resumed.err()).contains("are not reused");
        assertThat(resumed.rows()).isEqualTo(resume(folder.resolve("fresh")).rows());
    }

    private Run resume(Path out) {
        return run(
                "sweep --size 1K,2K,4K --ways 4 -p lru,srrip --warmup 10 --format csv --out",
                out,
                FIXTURES.resolve("mix.din"));
    }

    private Path copyOfUnfinished() throws IOException {
        Path from = FIXTURES.resolve("version-1-unfinished");
        Path to = folder.resolve("out");
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return to;
    }

    private static Run run(String command, Path... files) {
        return Run.tagline(
                Stream.concat(Stream.of(command.split(" +")), Stream.of(files)).toArray());
    }
}
