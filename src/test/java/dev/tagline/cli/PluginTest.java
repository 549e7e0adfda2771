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
    private static String source;
    private static Path spent;

    @BeforeAll
    static void compileThePage() throws IOException {
        page = new Page("docs/plugins.md");
        source = page.codeIn("java").get(0);
        spent = jar("spent", page.codeIn("java"));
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
                        spent + File.pathSeparator + CLASS_PATH,
                        "Example")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo(page.codeIn("text").get(0));
        assertThat(example.waitFor()).isZero();
    }

    @Test
    void aPluginIsClockedToTheCountsOfItsReplay() {
        var replayed = onSample("replay", spent).rows().get(0);

        assertThat(onSample("clock", spent).rows().get(0)).containsAllEntriesOf(replayed);
    }

    @Test
    void aPluginJoinsTheDefaultPoliciesAndTheList() {
        assertThat(tagline("cost", "--plugin", spent, "--format", "csv").column("policy"))
                .hasSize(9)
                .endsWith("spent");
        assertThat(tagline("policies", "--plugin", spent).succeeded().out()).contains("spent", "penalty");
    }

    @Test
    void refusesWhatItCannotLoadOrBuild() throws IOException {
        Path text = Files.writeString(folder.resolve("text.jar"), "not a jar");
        Path empty = jar("empty", List.of("public final class Empty {}"));
        Path impostor = jar("impostor", List.of(source.replace("\"spent\"", "\"opt\"")));

        tagline("cost", "--plugin", folder.resolve("absent.jar")).isRefused("absent.jar");
        tagline("cost", "--plugin", text).isRefused("text.jar", "not a jar");
        tagline("cost", "--plugin", empty).isRefused("empty.jar", "PolicyType");
        tagline("cost", "--plugin", impostor).isRefused("opt", "taken");
        tagline("cost", "--plugin", spent, "--plugin", spent).isRefused("spent", "taken");
        tagline("cost", "--plugin", spent, "-p", "spent:size=1").isRefused("size", "penalty");
        tagline("cost", "--plugin", spent, "-p", "spent", "--synthesize").isRefused("spent", "Verilog");
    }

    @Test
    void aPluginShadowsTheBuiltInPolicyOfItsName() throws IOException {
        Path shadow = jar("shadow", List.of(source.replace("\"spent\"", "\"ship\"")));
        Run bill = tagline("cost", "--plugin", shadow, "-p", "ship:penalty=1", "--format", "csv");

        assertThat(bill.column("policy_bits")).containsExactly(Integer.toString(65_536 * 3 + 10));
        assertThat(bill.err()).contains("the plug-in ship shadows the built-in policy");
        tagline("cost", "--plugin", shadow, "-p", "ship", "--synthesize").isRefused("ship", "no Verilog");
    }

    @Test
    void aTraceWithoutANeededFieldIsRefusedByNameAndAGroupLeavesThePolicyOut() throws IOException {
        Path needy = jar("needy", List.of(source.replace("Field.WRITE", "Field.WRITE, Request.Field.PC")));
        Path game = Files.writeString(folder.resolve("game"), "nr 0x80 64 4 0x7a 0.5 12.25 3 0\n");
        Path lackey = Files.writeString(folder.resolve("lackey"), "I  00400000,3\n L 00001000,8\n");

        for (String command : List.of("replay", "clock")) {
            tagline(command, "-p", "lru,ship:by=pc", game).isRefused("ship:by=pc needs PCs, and game traces have none");
            tagline(command, "-p", "ship:by=master", lackey).isRefused("ship:by=master needs masters", "lackey");
        }
        Run without =
                tagline("replay", "--plugin", needy, "-p", "all", "--size", "8K", "--format", "csv", lackey, game);
        assertThat(without.column("policy")).contains("ship").doesNotContain("spent");
        assertThat(without.err()).contains("left out", "spent needs PCs");
        assertThat(tagline("replay", "--plugin", needy, "-p", "all", "--size", "8K", "--format", "csv", lackey)
                        .column("policy"))
                .contains("spent");
    }

    @Test
    void aVictimOutsideTheSetIsBlamedOnThePolicy() throws IOException {
        Path wild = jar("wild", List.of(source.replace("return way;", "return way + 64;")));

        onSample("replay", wild).isRefused("policy", "victim", "32 ways");
        onSample("clock", wild).isRefused("policy", "victim", "32 ways");
    }

    private static Run onSample(String command, Path plugin) {
        return tagline(
                command,
                "--plugin",
                plugin,
                "-p",
                "spent",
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
