package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    private static final Path FIXTURES = Path.of("src/test/resources/dev/tagline/sweep");
    static final String HEADER =
            "trace,policy,size,line,ways,accesses,hits,read_hits,write_hits,writebacks,bypasses,hit_rate,policy_bits\n";

    @TempDir
    Path folder;

    private Path trace;

    @BeforeEach
    void makeTrace() throws IOException {
        trace = Files.writeString(folder.resolve("t.din"), "0 0\n1 40\n0 0\n0 80\n");
    }

    /** Never make the fixtures again: users have such folders. Later releases may add columns. */
    @ParameterizedTest
    @ValueSource(strings = {"version-1", "version-2"})
    void aFolderOfEveryVersionOpens(String name) throws IOException {
        var expected = new Run(0, Files.readString(FIXTURES.resolve(name + ".csv")), "").rows();

        var rows =
                Run.tagline("report", FIXTURES.resolve(name), "--format", "csv").rows();

        assertThat(rows)
                .isNotEmpty()
                .zipSatisfy(expected, (row, old) -> assertThat(row).containsAllEntriesOf(old));
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay", "clock"})
    void aCsvComesBackAsItWasEvenIfJoinedOrSavedByASpreadsheet(String command) throws IOException {
        String csv = csvOf(command, "-p", "lru,rand");
        Path joined = file("joined.csv", "\uFEFF" + (csv + csv).replace("\n", "\r\n"));

        assertThat(report(joined)).isEqualTo(new Run(0, csv, ""));
    }

    @ParameterizedTest
    @CsvSource({"';', UTF-8", "'\t', UTF-16", "'\t', x-UTF-16LE-BOM"})
    void aSpreadsheetsSeparatorsDecimalsAndSpareRowsChangeNothing(String separator, String charset) throws IOException {
        Path original = file("original.csv", csvOf("clock", "-p", "lru,rand"));
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(original)) {
            lines.add(line.replace(",", separator).replaceAll("(\\d)\\.(\\d{4})\\d*", "$1,$2") + separator);
        }
        lines.add(2, lines.get(1).replaceAll("[^" + separator + "]", ""));
        lines.add("Total" + lines.get(2));
        Path saved = Files.write(folder.resolve("saved.csv"), lines, Charset.forName(charset));

        assertThat(report(saved).column("hits")).isEqualTo(report(original).column("hits"));
        assertThat(report(saved).err()).contains("left out 1 row with no policy");
        assertThat(report(original, saved).rows()).isEqualTo(report(original).rows());
    }

    @Test
    void theCostsOfTheSameCacheGiveTheAreas() throws IOException {
        String header = "policy,policy_bits,total_bits,total_area,size,line,ways\n";
        Path results =
                file("results.csv", HEADER + "a,lru,4096,64,4,10,2,2,0,0,0,,128\na,lru,4096,64,8,10,2,2,0,0,0,,192\n");
        Path costs = file("costs.csv", header + "lru,128,9,1500.5,4096,64,4\nfifo,32,9,700,4096,64,4\n");

        assertThat(report(costs, results).column("total_area")).containsExactly("1500.5", "");
        assertThat(report(results, costs).err()).contains("1 of the 2 costs, such as fifo");
        assertThat(Run.tagline("report", results, costs).out()).contains("area", "1,501");
        report(results, costs, file("other.csv", header + "lru,128,9,99,4096,64,4\n"))
                .isRefused("another area");
        report(results, file("bits.csv", Run.tagline("cost", "--format=csv").out()))
                .isRefused("--synthesize --liberty");
    }

    @Test
    void mergesFoldersAndFilesInOrderWithAllTheirColumns() throws IOException {
        Path out = folder.resolve("out");
        Run.tagline("sweep", "--out", out, "--size", "4K", "-p", "opt,lru", trace)
                .succeeded();
        Path clocked = file("clocked.csv", csvOf("clock", "-p", "fifo,lru"));

        Run run = report(out, clocked);

        assertThat(run.column("policy")).containsExactly("opt", "lru", "fifo");
        assertThat(run.column("cycles")).extracting(String::isEmpty).containsExactly(true, false, false);
    }

    @Test
    void refusesSourcesThatDisagreeAndDoubtsThoseThatMight() throws IOException {
        Path whole = file("whole.csv", csvOf("replay", "-p", "lru"));
        Files.writeString(trace, "0 0\n1 40\n0 0\n");
        Path same = file("same.csv", csvOf("replay", "-p", "lru"));
        Path other = file("other.csv", csvOf("replay", "-p", "fifo"));

        report(whole, same).isRefused(whole + " and " + same + " disagree on accesses for lru");
        assertThat(report(whole, other).succeeded().err()).contains("count different accesses, 4 and 3");
    }

    @Test
    void theTableAveragesOnlyPoliciesThatHaveEveryTrace() throws IOException {
        Path csv = file("some.csv", HEADER + """
                a,lru,4096,64,4,10,2,2,0,0,0,,128
                b,lru,4096,64,4,100,60,60,0,0,0,,128
                a,fifo,4096,64,4,10,9,9,0,0,0,,32
                """);

        assertThat(Run.tagline("report", csv).succeeded().out().replaceAll(" +", " "))
                .contains("Cache: 4 KiB, 4 ways", "lru 20.00% 60.00% 40.00% 0.00 128", "fifo 90.00% * - - - 32");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "'=1+1"})
    void aNameThatLooksLikeAFormulaIsGuardedOnce(String name) throws IOException {
        Path csv = file("in.csv", HEADER + "'" + name + ",lru,4096,64,4,10,2,2,0,0,0,,128\n");

        assertThat(report(csv).column("trace")).containsExactly("'" + name);
        String json = Run.tagline("report", csv, "--format", "json").out();
        assertThat(JsonParser.parseString(json)
                        .getAsJsonArray()
                        .get(0)
                        .getAsJsonObject()
                        .get("trace")
                        .getAsString())
                .isEqualTo(name);
    }

    @Test
    void theNameOfTheOutputPicksItsFormat() throws IOException {
        String csv = csvOf("replay", "-p", "lru");
        Path source = file("in.csv", csv);
        for (String name : List.of("out.CSV", "out.json", "out.html")) {
            assertThat(Run.tagline("report", source, "-o", folder.resolve(name)))
                    .isEqualTo(new Run(0, "", ""));
        }
        assertThat(folder.resolve("out.CSV")).hasContent(csv);
        assertThat(folder.resolve("out.json")).content().startsWith("[");
        assertThat(folder.resolve("out.html")).content().startsWith("<!DOCTYPE html>");

        assertThat(report(source, "-o", folder.resolve("out.txt")).out()).isEmpty();
        assertThat(folder.resolve("out.txt")).hasContent(csv);
        assertThat(report(source, "-o", folder.resolve("both.html")).out()).isEqualTo(csv);
        assertThat(folder.resolve("both.html")).hasSameTextualContentAs(folder.resolve("out.html"));

        report(source, "-o", source).isRefused("would replace the input");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,lru,4096,64,4,10,2                 | line 2: 7 fields, and the header has 13
            a,lru,4096,64,4,10,x,2,0,0,0,,128    | line 2: hits
            a,lru,4096,64,4,0,0,0,0,0,0,,128     | line 2: accesses
            a,lru,4096,64,4,10,11,2,0,0,0,,128   | more hits than accesses
            a,lru,4096,64,4,1E+06,2,2,0,0,0,,128 | plain digits
            "a,lru,4096,64,4,10,2,2,0,0,0,,128   | bad.csv
            ''                                   | no results
            """)
    void refusesABadCsv(String row, String cause) throws IOException {
        report(file("bad.csv", HEADER + row + "\n")).isRefused(cause);
    }

    @Test
    void refusesWhatHoldsNoResults() throws IOException {
        report(folder).isRefused("not a sweep folder");
        report(trace).isRefused("no column 'trace'");
        report(folder.resolve("absent")).isRefused("no such file");
        report(Files.write(folder.resolve("binary"), new byte[] {-1, -1})).isRefused("not CSV in UTF-8");
    }

    private String csvOf(Object... words) {
        Stream<Object> rest = Stream.of("--size", "4K", "--format", "csv", trace);
        return Run.tagline(Stream.concat(Stream.of(words), rest).toArray())
                .succeeded()
                .out();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Run report(Object... words) {
        return Run.tagline(Stream.concat(Stream.of("report", "--format", "csv"), Stream.of(words))
                .toArray());
    }
}
