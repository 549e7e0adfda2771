package dev.tagline.trace;

import static dev.tagline.trace.Traces.ALL_COLUMNS;
import static dev.tagline.trace.Traces.DEFAULTS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.binary.PackedBlock;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Compression;
import dev.tagline.trace.input.StreamInput;
import dev.tagline.trace.input.Window;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.QuotedCells;
import dev.tagline.trace.text.RecordReader;
import dev.tagline.trace.text.detect.Detection;
import dev.tagline.trace.text.format.NamedFormats;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged files end in a result or a clear refusal, and the fast paths read them just as the general path does. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int ROUNDS = 300;
    private static final byte[] TELLING =
            "\n\r\t\f\013\016 ,;\"'#*-.:/@`0189afgAFGxX=\0\032\240\302\212\377".getBytes(ISO_8859_1);

    private final Random dice = new Random(1);

    @BeforeAll
    static void readsOutsideAWindowWouldBeCaught() {
        assertThat(Window.class.desiredAssertionStatus()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void text(Spelling spelling) {
        survives(spelling.text(20).getBytes(UTF_8), spelling.format);
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ", "ZSTD"})
    void compressed(Compression compression) throws IOException {
        survives(Traces.compressed(Spelling.GAME.text(20).getBytes(UTF_8), compression), "game");
    }

    @Test
    void champSim() {
        survives(Traces.joined(Traces.champSimRecord(4, 1, 0, 3), Traces.champSimRecord(8, 0, 0, 5)), "champsim");
    }

    @ParameterizedTest
    @EnumSource(names = {"GAME", "LACKEY", "BLOCKS"})
    void packed(Spelling spelling) throws IOException {
        byte[] trace = Traces.converted(spelling.text(20).getBytes(UTF_8), DEFAULTS, "packed");
        survives(trace, "packed");
        // With the checksums put right, the damage reaches the code behind them.
        int end = trace.length - PackedBlock.LATEST.headerBytes();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] forged = trace.clone();
            forged[dice.nextInt(PackedHeader.BYTES, end)] = (byte) dice.nextInt();
            var block = ByteBuffer.wrap(forged)
                    .slice(PackedHeader.BYTES, end - PackedHeader.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN);
            var body = block.slice(PackedBlock.LATEST.headerBytes(), block.limit() - PackedBlock.LATEST.headerBytes());
            block.putInt(PackedBlock.LATEST.bodyChecksumAt(), PackedHeader.checksum(body));
            block.putInt(
                    PackedBlock.LATEST.headerChecksumAt(),
                    PackedHeader.checksum(block.slice(0, PackedBlock.LATEST.headerChecksumAt())));
            assertEndsWell(Traces.read(forged, round % 2 == 0 ? DEFAULTS : ALL_COLUMNS));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFastPathsAgreeWithTheGeneralOne(Spelling spelling) {
        var variants = List.of(
                DEFAULTS,
                ALL_COLUMNS,
                DEFAULTS.withMasters(),
                DEFAULTS.withPcs().withInstructions(),
                DEFAULTS.withKinds(Kinds.ALL),
                DEFAULTS.withKinds(Kinds.FETCH));
        for (String separator : List.of(" ", "\t", ",", "; ")) {
            byte[] clean = spelling.text(8).replace(" ", separator).getBytes(UTF_8);
            byte[] trace = spelling.text(100).replace(" ", separator).getBytes(UTF_8);
            var mutants = new ByteArrayOutputStream();
            for (int round = 0; round < ROUNDS; round++) {
                mutants.writeBytes(mutated(clean));
            }
            trace = Traces.joined(trace, mutants.toByteArray());
            for (var variant : variants) {
                var options = variant.withFormat(spelling.format).withBadLinesSkipped();
                assertThat(Traces.read(trace, options).accesses()).isEqualTo(readByTheGeneralPath(trace, options));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    time,op,unit,address,size,master/ | {time},{op},,0x{hex},{core},{byte} | ``
                    op~pc~address/                    | {op}~0x{pc}~{decimal}              | --radix 10
                    ``                                | # {op} {hex} {gap} {line}          | ``
                    ``                                | {byte} {time} {hex} {op}           | --columns master,time,address,op
                    """)
    void soDoesThePathForOtherLayouts(String header, String record, String flags) {
        byte[] clean = new ToolTrace(8).text("", record, "R", "W").getBytes(UTF_8);
        var trace = new ByteArrayOutputStream();
        trace.writeBytes(new ToolTrace(1000).text(header, record, "R", "W").getBytes(UTF_8));
        for (int round = 0; round < ROUNDS; round++) {
            trace.writeBytes(mutated(clean));
        }
        for (var variant : List.of(DEFAULTS, ALL_COLUMNS.withPcs())) {
            var options = LayoutsTest.with(variant.withBadLinesSkipped(), flags);
            assertThat(Traces.read(trace.toByteArray(), options).accesses())
                    .hasSizeGreaterThan(1000)
                    .isEqualTo(readByTheGeneralPath(trace.toByteArray(), options));
        }
    }

    private static List<Traces.Access> readByTheGeneralPath(byte[] trace, ReadOptions options) {
        try (var input = StreamInput.open(new ByteArrayInputStream(trace))) {
            var span = input.newSpan();
            var detection = Detection.of(span, NamedFormats.named(options.format()), options.layout());
            var reader = new RecordReader(detection.format(), detection.recordLayout(), options);
            var window = new Window();
            span.cover(0, trace.length);
            window.load(span, 0, trace.length);
            var out = new Collector(options);
            out.fill(new Batch(options));
            var cells = new Cells(window);
            var separator = detection.recordLayout().separator();
            for (int start = 0; start < trace.length; ) {
                int end = QuotedCells.recordEnd(window, start, trace.length, separator, false);
                try {
                    reader.read(cells, start, end, out);
                } catch (BadTrace skipped) {
                    // As under --skip-bad.
                }
                start = end + 1;
            }
            return Traces.accesses(out.batch());
        }
    }

    private void survives(byte[] trace, String format) {
        var variants = List.of(
                DEFAULTS,
                ALL_COLUMNS.withFormat(format),
                DEFAULTS.withBadLinesSkipped().withLimit(15));
        int refusals = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var source = Traces.source("t." + format + "trace", mutated(trace));
            var outcome = Traces.read(source, variants.get(round % variants.size()), dice.nextInt(50, 2000));
            assertEndsWell(outcome);
            refusals += outcome.refusal().isEmpty() ? 0 : 1;
        }
        assertThat(refusals).isPositive();
    }

    private static void assertEndsWell(Traces.Outcome outcome) {
        if (outcome.accesses().isEmpty()) {
            assertThat(outcome.refusal())
                    .matches("(?s)t[.a-z]*: \\P{Cc}{10,1000}")
                    .doesNotContain("Exception");
        }
    }

    /** A copy with a few bytes changed, added or removed, or with its end cut off. */
    private byte[] mutated(byte[] original) {
        byte[] bytes = original;
        for (int edits = dice.nextInt(1, 5); edits > 0 && bytes.length > 0; edits--) {
            int at = dice.nextInt(bytes.length);
            byte[] added = new byte[dice.nextInt(10) == 0 ? dice.nextInt(20) : dice.nextInt(2)];
            Arrays.fill(added, dice.nextInt(4) == 0 ? (byte) dice.nextInt() : TELLING[dice.nextInt(TELLING.length)]);
            int resume = dice.nextInt(20) == 0 ? bytes.length : at + dice.nextInt(2);
            bytes = Traces.joined(Arrays.copyOf(bytes, at), added, Arrays.copyOfRange(bytes, resume, bytes.length));
        }
        return bytes;
    }
}
