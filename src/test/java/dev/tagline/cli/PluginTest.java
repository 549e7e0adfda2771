package dev.tagline.cli;

import static dev.tagline.cli.Run.tagline;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the code on the page about plug-ins. */
class PluginTest {
    private static final String SAMPLE = "traces/openarena-1m.txt.zst";
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    static Path folder;

    private static Page page;
    private static String shipSource;
    private static Path ship;

    @BeforeAll
    static void compileThePage() throws IOException {
        page = new Page("docs/plugins.md");
        shipSource = page.codeIn("java").get(0);
        ship = jar("ship", page.codeIn("java"));
    }

    @Test
    void thePageShowsWhatThePluginPrints() throws IOException {
        page.showsWhatItsCommandsPrint(folder);
    }

    @Test
    void theProgramOnThePagePrintsWhatThePageSays() throws Exception {
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@src/main/dist/lib/chronicle.options",
                        "-cp",
                        ship + File.pathSeparator + CLASS_PATH,
                        "Example")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo(page.codeIn("text").get(0));
        assertThat(example.waitFor()).isZero();
    }

    @Test
    void aPluginIsClockedToTheCountsOfItsReplay() {
        var replayed = onSample("replay", ship).rows().get(0);

        assertThat(onSample("clock", ship).rows().get(0)).containsAllEntriesOf(replayed);
    }

    @Test
    void aPluginJoinsTheDefaultPoliciesAndTheList() {
        assertThat(tagline("cost", "--plugin", ship, "--format", "csv").column("policy"))
                .hasSize(9)
                .endsWith("ship");
        assertThat(tagline("policies", "--plugin", ship).succeeded().out()).contains("ship", "region");
    }

    @Test
    void refusesWhatItCannotLoadOrBuild() throws IOException {
        Path text = Files.writeString(folder.resolve("text.jar"), "not a jar");
        Path empty = jar("empty", List.of("public final class Empty {}"));
        Path impostor = jar("impostor", List.of(shipSource.replace("\"ship\"", "\"lru\"")));

        tagline("cost", "--plugin", folder.resolve("absent.jar")).isRefused("absent.jar");
        tagline("cost", "--plugin", text).isRefused("text.jar", "not a jar");
        tagline("cost", "--plugin", empty).isRefused("empty.jar", "PolicyType");
        tagline("cost", "--plugin", impostor).isRefused("lru", "taken");
        tagline("cost", "--plugin", ship, "-p", "ship:size=1").isRefused("size", "region", "signature");
        tagline("cost", "--plugin", ship, "-p", "ship", "--synthesize").isRefused("ship", "Verilog");
    }

    @Test
    void aVictimOutsideTheSetIsBlamedOnThePolicy() throws IOException {
        Path wild = jar("wild", List.of(shipSource.replace("return way;", "return way + 64;")));

        onSample("replay", wild).isRefused("policy", "victim", "32 ways");
        onSample("clock", wild).isRefused("policy", "victim", "32 ways");
    }

    private static Run onSample(String command, Path plugin) {
        return tagline(
                command,
                "--plugin",
                plugin,
                "-p",
                "ship",
                "--size",
                "64K",
                "--limit",
                30_000,
                "--format",
                "csv",
                SAMPLE);
    }

    private static Path jar(String name, List<String> sources) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        List<String> words = new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", classes.toString()));
        for (String source : sources) {
            String type = source.replaceFirst("(?s).*?public final class (\\w+).*", "$1");
            words.add(Files.writeString(classes.resolve(type + ".java"), source).toString());
        }
        Path jar = folder.resolve(name + ".jar");
        run("javac", words.toArray(String[]::new));
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... words) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
