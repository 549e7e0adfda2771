package dev.tagline.trace;

import static dev.tagline.trace.Traces.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.common.BadInputException;
import dev.tagline.trace.Traces.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where chunks end, and who parses them when, never changes an access, a note or a line number. */
class ChunkingTest {
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "\n\r", "\r\r\n", "\n# a\n");
    private static final List<ReadOptions> OPTIONS = List.of(
            DEFAULTS,
            DEFAULTS.withLimit(25),
            DEFAULTS.withBadLinesSkipped(),
            DEFAULTS.withBadLinesSkipped().withLimit(45));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"GAME", "DIN", "LACKEY", "PIN", "BLOCKS"})
    void anyChunkSizeGivesTheSameOutcome(Spelling spelling) throws IOException {
        var dice = new Random(1);
        var text = new StringBuilder("A title\n");
        (spelling.text(30) + "bad line\n" + spelling.text(30) + "bad line\n")
                .lines()
                .forEach(line -> text.append(line).append(LINE_ENDS.get(dice.nextInt(LINE_ENDS.size()))));
        int badLine = text.toString().lines().toList().indexOf("bad line") + 1;

        assertThat(Traces.read(text.toString()).refusal()).contains("line " + badLine + ":");
        for (var options : OPTIONS) {
            assertSameInChunks(text.toString(), options, 1, 2, 3, 5, 7, 16, 61, 257);
        }
    }

    @Test
    void aQuotedCellMayCrossChunks() throws IOException {
        var dice = new Random(1);
        var notes = List.of(
                "", "a 5\" disk", "\"\"", "\"a,\nW,x,0xbad\r\n\"", "\"\"\"\n\"\",0xbad\nR,\"\"\"", " \"\n\n\" ");
        var text = new StringBuilder("op,\"a\nnote\",address\n");
        for (int i = 0; i < 120; i++) {
            text.append("R,").append(notes.get(dice.nextInt(notes.size()))).append(",0x40");
            text.append(LINE_ENDS.get(dice.nextInt(LINE_ENDS.size())));
        }
        long badLine = text.toString().lines().count() + 1;
        text.append("R,\"\n\",0x4g0\n");

        assertThat(Traces.read(text.toString()).refusal()).contains("line " + badLine + ":");
        assertThat(Traces.read(text.toString(), DEFAULTS.withBadLinesSkipped()).brief())
                .isEqualTo("r40 ".repeat(120).strip());
        for (var options : OPTIONS) {
            assertSameInChunks(text.toString(), options, 1, 2, 3, 7, 16, 61, 257);
        }
    }

    @Test
    void aQuotedCellMayCrossWindows() throws IOException {
        String text = "nr,40,64\nnw,80,\"" + "nr bad\n".repeat(7000) + "\"\n";
        assertThat(Traces.read(text.repeat(9)).brief())
                .isEqualTo("r40 w80 ".repeat(9).strip());
        assertSameInChunks(text.repeat(9), DEFAULTS, 30_011, 65_536, 140_000);
    }

    @Test
    void longLinesMayCrossAnyNumberOfChunksAndWindows() throws IOException {
        var text = new StringBuilder("0 1\r\n");
        for (int length : new int[] {65_535, 65_536, 65_537, 65_538, 131_070, 131_071, 131_072, 400_000}) {
            text.append("1 2 ").append("x".repeat(length - 4)).append("\r\n0 3\r\n");
        }
        var skipping = DEFAULTS.withBadLinesSkipped();
        var outcome = Traces.read(text.toString(), skipping);

        assertThat(outcome.brief()).isEqualTo("r1 w2 r3 w2" + " r3".repeat(7));
        assertThat(outcome.notes()).singleElement().asString().contains("6 bad lines; the first is line 6:");
        for (var options : List.of(DEFAULTS, skipping)) {
            assertSameInChunks(text.toString(), options, 4099, 65_540, 65_541, 65_542, 131_072, 200_000);
        }
    }

    @Test
    void aWindowMayEndAnywhereInALineEnd() throws IOException {
        for (int shift = 0; shift < 6; shift++) {
            String text = "0 1" + " ".repeat(shift) + "\r\n" + "1 22\r\n".repeat(30_000) + "x";
            assertThat(Traces.read(text).refusal()).contains("line 30002:");
        }
    }

    @Test
    void aBatchStaysBoundedWhenRecordsAreLarge() {
        byte[] trace = "r 0 ffff\n".repeat(400).getBytes(UTF_8);
        try (var reader = TraceReader.open(Traces.source("t", trace), ReadOptions.defaults(1))) {
            var batch = reader.newBatch();
            assertThat(reader.next(batch)).isTrue();
            assertThat(batch.size()).isLessThan(9 << 20);
        }
    }

    private void assertSameInChunks(String text, ReadOptions options, int... chunkSizes) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        Path file = Files.write(folder.resolve("t"), bytes);
        var whole = Traces.read(bytes, options);
        for (int chunkBytes : chunkSizes) {
            for (var source : List.of(TraceSource.of("t", file), Traces.source("t", bytes))) {
                assertThat(readOutOfOrder(source, options, chunkBytes))
                        .as("chunks of %d", chunkBytes)
                        .isEqualTo(whole);
            }
        }
    }

    /** Claims three chunks, parses the last first, and accepts them in order, as threads might. */
    private static Outcome readOutOfOrder(TraceSource source, ReadOptions options, int chunkBytes) {
        try (var reader = TraceReader.open(source, options, chunkBytes)) {
            var parsers =
                    IntStream.range(0, 3).mapToObj(i -> reader.newParser()).toList();
            var batches = IntStream.range(0, 3).mapToObj(i -> reader.newBatch()).toList();
            var accesses = new ArrayList<Traces.Access>();
            int claimed;
            do {
                claimed = 0;
                while (claimed < 3 && reader.claim(parsers.get(claimed), batches.get(claimed))) {
                    claimed++;
                }
                for (int i = claimed - 1; i >= 0; i--) {
                    parsers.get(i).parse(batches.get(i));
                }
                for (var batch : batches.subList(0, claimed)) {
                    reader.accept(batch);
                    accesses.addAll(Traces.accesses(batch));
                }
            } while (claimed > 0);
            reader.finish();
            return new Outcome(reader.formatName(), accesses, reader.notes(), "");
        } catch (BadInputException refusal) {
            return Traces.refused(refusal);
        }
    }
}
