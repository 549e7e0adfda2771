package dev.tagline.trace;

import static dev.tagline.trace.Traces.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.input.Compression;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as people and programs save them give the same accesses as clean ones, in every format. */
class VariationsTest {
    private static final int RECORDS = 300;

    private static Map<String, byte[]> variations(String text) throws IOException {
        int half = text.indexOf('\n', text.length() / 2) + 1;
        var texts = new LinkedHashMap<String, String>();
        texts.put("clean", text);
        texts.put("CRLF", text.replace("\n", "\r\n"));
        texts.put("CR", text.replace("\n", "\r"));
        texts.put("no last line end", text.stripTrailing());
        texts.put("joined files with marks", "\uFEFF" + text.substring(0, half) + "\uFEFF" + text.substring(half));
        texts.put("upper case", text.toUpperCase(Locale.ROOT));
        texts.put("lower case", text.toLowerCase(Locale.ROOT));
        texts.put("tabs", text.replace(' ', '\t'));
        texts.put("no-break spaces", text.replace(' ', '\u00A0'));
        texts.put("padded", " " + text.replace(" ", "   ").replace("\n", " \n "));
        texts.put("commas", text.replaceAll(" +", ","));
        texts.put("semicolons", text.replaceAll("[ ,]+", " ; "));
        texts.put("quoted", text.replaceAll("[^ ,\n]+", "\"$0\"").replaceAll(" +", ","));
        texts.put("blank rows", "\n" + text.replace("\n", "\n\n,,,\n \t\n"));
        texts.put("comments", text.replace("\n", " # é\n# nr 0x40\n"));
        texts.put("long preamble", "# a comment\n".repeat(30_000) + text);
        texts.put("title", "Capture of run 3\n----------\nfirst second third\n" + text);
        var files = new LinkedHashMap<String, byte[]>();
        texts.forEach((name, content) -> files.put(name, content.getBytes(UTF_8)));
        files.put("GBK comment", Traces.joined("# 游戏\n".getBytes("GBK"), text.getBytes(UTF_8)));
        files.put("UTF-16LE", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
        files.put("UTF-16BE in gzip", Traces.compressed(text.getBytes("UTF-16"), Compression.GZIP));
        files.put("UTF-32", ("\uFEFF" + text).getBytes("UTF-32LE"));
        for (var compression : Compression.values()) {
            files.put(
                    "two parts of " + compression,
                    Traces.joined(
                            Traces.compressed(text.substring(0, half + 1).getBytes(UTF_8), compression),
                            Traces.compressed(text.substring(half + 1).getBytes(UTF_8), compression)));
        }
        return files;
    }

    @ParameterizedTest
    @EnumSource
    void everyVariationReadsAsTheCleanFile(Spelling spelling) throws IOException {
        variations(spelling.text(RECORDS)).forEach((name, bytes) -> {
            var outcome = Traces.read(bytes, DEFAULTS);
            assertThat(outcome.refusal()).as(name).isEmpty();
            assertThat(outcome.format()).as(name).isEqualTo(spelling.format);
            assertThat(outcome.accesses()).as(name).isEqualTo(spelling.accesses(RECORDS));
        });
    }

    @ParameterizedTest
    @EnumSource(names = "GAME")
    void mastersAndTimesSurviveEveryVariation(Spelling spelling) throws IOException {
        String text = spelling.text(RECORDS);
        var files = variations(text);
        files.put("decimal commas", text.replace('.', ',').replace(' ', ';').getBytes(UTF_8));
        var expected = Traces.random(RECORDS).stream()
                .map(access -> new Traces.Access(
                        access.address(),
                        access.write(),
                        access.write() ? 0x78 : 0x7a,
                        access.write() ? 13.125 : 12.25))
                .toList();
        files.forEach((name, bytes) -> assertThat(
                        Traces.read(bytes, Traces.ALL_COLUMNS).accesses())
                .as(name)
                .isEqualTo(expected));
    }
}
