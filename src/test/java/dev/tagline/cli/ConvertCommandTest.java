package dev.tagline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private static final String GAME = "nr 0x40 64 4 0x7a 0.000 1.500 0 0\nnw 0x80 64 4 0x78 0.750 2.250 0 0\n";

    @TempDir
    Path folder;

    private static Run print(String trace, String options) {
        return Run.withInput(trace.getBytes(UTF_8), (Object[]) ("convert - -o - " + options).split(" "));
    }

    @ParameterizedTest
    @CsvSource({"t,8954", "t.gz,1f8b", "t.xz,fd37", "t.ZST,28b5"})
    void packsByDefaultAndCompressesByName(String name, String magic) throws IOException {
        Path packed = folder.resolve(name);
        var run = Run.withInput(GAME.getBytes(UTF_8), "convert", "-", "-o", packed)
                .succeeded();

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isEqualTo("tagline: converted 2 records from game to packed\n");
        assertThat(Files.readAllBytes(packed)).startsWith(HexFormat.of().parseHex(magic));
        assertThat(Run.tagline("convert", packed, "--to", "game", "-o", "-").out())
                .isEqualTo(GAME);
    }

    @Test
    void takesTheTraceOptions() {
        assertThat(print(GAME, "--to din --master cpu").out()).isEqualTo("1 80\n");
        assertThat(print(GAME, "--to din --master 0x7A,79").out()).isEqualTo("0 40\n");
        assertThat(print(GAME, "--to xdin --limit 1").out()).isEqualTo("r 40 1\n");
        assertThat(print("I  3f,2\nbad\n", "--to din --kinds all --no-split --skip-bad")
                        .out())
                .isEqualTo("0 3f\n");
        assertThat(print("l 3f 2\n", "--to din --input-format ucsd").out()).isEqualTo("0 3f\n");
    }

    @Test
    void saysWhenTheCopySuitsOneLineSize() {
        var split = print(" M 1f,2\n", "--to din --line 32");
        assertThat(split.out()).isEqualTo("0 1f\n0 20\n1 1f\n1 20\n");
        assertThat(split.err()).contains("only for --line 32");
        assertThat(print("3\n", "--to xdin").err()).contains("only for --line 64");

        var whole = print(" M 1f,16\n", "--to xdin");
        assertThat(whole.out()).isEqualTo("r 1f 10\nw 1f 10\n");
        assertThat(whole.err()).doesNotContain("only for");
    }

    @Test
    void aRefusalLeavesTheOutputAsItWas() throws IOException {
        Path output = Files.writeString(folder.resolve("out"), GAME);
        byte[] bad = (GAME.repeat(50_000) + "xx 0x40\n").getBytes(UTF_8);

        Run.withInput(bad, "convert", "-", "--to=game", "-o", output).isRefused("standard input: line 100001");
        Run.tagline("convert", output, "-o", output).isRefused("would replace the input");
        assertThat(output).hasContent(GAME);
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void refusesBadOptionsByName() {
        Run.tagline("convert", "-").isRefused("--output");
        print(GAME, "--to lackey").isRefused("--to", "packed, game, din, xdin");
        print(GAME, "--input-format dinero").isRefused("--input-format", "champsim");
        print(GAME, "--master npu").isRefused("--master", "npu");
        print(GAME, "--line 48").isRefused("line size", "48");
        print(GAME, "--limit 0").isRefused("--limit");
    }
}
