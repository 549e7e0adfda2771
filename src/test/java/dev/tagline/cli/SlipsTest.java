package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cli.support.Programs;
import dev.tagline.cli.terminal.StandardOutput;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.rtl.tool.Needs;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips of the hand lose nothing, and no count that a user controls takes the machine down. */
class SlipsTest {
    private static final String TRACE = "nr 0x0\nnw 0x40\nnr 0x0\n";
    private static final String SMALL = " --size 4K --ways 4 -p lru ";

    @TempDir
    Path folder;

    @BeforeEach
    void makeInputs() throws IOException {
        Files.writeString(folder.resolve("good.txt"), TRACE);
        Files.writeString(
                folder.resolve("good.csv"),
                run("replay --format csv" + SMALL + "@good.txt").out());
    }

    /** Each writes the file "out". */
    static List<String> writers() {
        return List.of(
                "replay" + SMALL + "--html @out @good.txt",
                "clock" + SMALL + "--vcd @out @good.txt",
                "convert -o @out @good.txt",
                "convert --to xdin -o @out @good.txt",
                "generate loop --count 10 --to din -o @out",
                "report -o @out @good.csv",
                "report --format csv -o @out @good.csv",
                "report --format json -o @out @good.csv",
                "report --format table -o @out @good.csv");
    }

    @ParameterizedTest
    @MethodSource("writers")
    void anOutputReplacesOnlyAnEmptyFileOrItsOwnKind(String command) throws IOException {
        Path out = folder.resolve("out");
        for (String other : List.of(TRACE, "my thesis\n")) {
            Files.writeString(out, other);
            run(command).isRefused("would replace " + out + ", which is not");
            assertThat(out).hasContent(other);
        }
        Files.writeString(out, "");
        Files.setPosixFilePermissions(out, PosixFilePermissions.fromString("rw----r--"));

        run(command).succeeded();
        run(command).succeeded();

        assertThat(out).isNotEmptyFile();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
                .isEqualTo("rw----r--");
    }

    @Test
    void anInputIsNotReplacedUnderAnyOfItsNames() throws IOException {
        Path good = folder.resolve("good.txt");
        Files.createLink(folder.resolve("hard"), good);
        Files.createSymbolicLink(folder.resolve("soft"), good);
        for (String name : List.of("good.txt", "./good.txt", "hard", "soft")) {
            run("convert --to game @good.txt -o @" + name).isRefused("would replace the input");
        }
        assertThat(good).hasContent(TRACE);
    }

    @Test
    @Timeout(60)
    void theFilesBehindTheStandardStreamsAreNotReplaced() throws IOException, InterruptedException {
        File good = folder.resolve("good.txt").toFile();

        ended(process("convert --to game - -o @good.txt").redirectInput(good).start())
                .isRefused("standard input");
        ended(process("convert --to game @good.txt -o -")
                        .redirectOutput(ProcessBuilder.Redirect.appendTo(good))
                        .start())
                .isRefused("standard output would replace");
        assertThat(good).hasContent(TRACE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate loop --count 1000000000000", "policies"})
    @Timeout(60)
    void aClosedPipeIsQuietAndAFullDiskIsNamed(String command) {
        assertThat(failing("Broken pipe", command)).isEqualTo(new Run(0, "", ""));
        failing("No space left on device", command).isRefused("standard output: No space left");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".gz", ".xz", ".zst"})
    void aFullDiskIsNamedThroughEveryCompressor(String suffix) throws IOException {
        Path full = Path.of("/dev/full");
        Needs.that(Files.exists(full), "this system has no /dev/full");
        Path link = Files.createSymbolicLink(folder.resolve("full" + suffix), full);

        Run run = run("generate probabilistic --blocks 1000000 --count 30000 -o @full" + suffix);

        Files.delete(link);
        run.isRefused("No space left");
    }

    @Test
    void aCountPastItsLimitIsRefused() throws IOException {
        Files.write(
                folder.resolve("masters.txt"),
                IntStream.range(0, 10_001)
                        .mapToObj(id -> "nr 0x0 64 4 0x" + Integer.toHexString(id))
                        .toList());
        Files.writeString(folder.resolve("endless.csv"), ReportCommandTest.HEADER + "\"" + "x".repeat(2 << 20));
        Files.writeString(folder.resolve("wide.csv"), "x,".repeat(1_000) + ReportCommandTest.HEADER);

        run("replay --by-master" + SMALL + "@masters.txt").isRefused("at most 10,000 masters");
        run("clock @good.txt -p lru" + ",lru".repeat(1_000)).isRefused("at most 1,000 policies");
        run("generate loop" + "+loop".repeat(1_000)).isRefused("at most 1,000 patterns");
        run("predict" + " --partition 0.01:1000000000".repeat(100)).isRefused("--buffer is at most");
        run("report @endless.csv").isRefused("a row has more than 1,048,576 characters");
        run("report @wide.csv").isRefused("more than 1,000 columns");
    }

    private Run failing(String reason, String command) {
        var err = new ByteArrayOutputStream();
        PrintStream out = StandardOutput.over(new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        });
        int status =
                Main.run(words(command), new Terminal(InputStream.nullInputStream(), out, new PrintStream(err), false));
        return new Run(status, "", err.toString(StandardCharsets.UTF_8));
    }

    private static Run ended(Process process) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), "", err);
    }

    private ProcessBuilder process(String command) {
        return new ProcessBuilder(Programs.tagline((Object[]) words(command)));
    }

    private Run run(String command) {
        return Run.tagline((Object[]) words(command));
    }

    /** A word that starts with "@" is a file in the folder. */
    private String[] words(String command) {
        return Stream.of(command.split(" +"))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }
}
