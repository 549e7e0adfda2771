package dev.tagline.trace.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tagline.trace.TraceSource;
import dev.tagline.trace.write.Compressors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are large enough for threads and the xz program give the same bytes and faults as without them. */
class DecompressionTest {
    private static final int SECTIONS = 3;
    private static final byte[] CONTENT = new byte[(SECTIONS - 1) * Compression.SECTION_BYTES + 500_000];
    private static final Map<Compression, byte[]> FILES = new EnumMap<>(Compression.class);

    @TempDir
    Path folder;

    /** Runs of noise among zeros, which compress quickly and not to nothing. */
    @BeforeAll
    static void compress() throws IOException {
        var dice = new Random(1);
        for (int at = 0; at < CONTENT.length; at++) {
            CONTENT[at] = at % (1 << 16) < 700 ? (byte) dice.nextInt() : 0;
        }
        for (var compression : List.of(Compression.GZIP, Compression.XZ, Compression.ZSTD)) {
            var bytes = new ByteArrayOutputStream();
            try (var out = Compressors.open(compression, bytes)) {
                out.write(CONTENT);
            }
            FILES.put(compression, bytes.toByteArray());
        }
    }

    @AfterEach
    void nothingIsLeftRunning() {
        System.clearProperty(XzProgram.PROPERTY);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().matches("tagline-(xz|zstd|gzip).*"));
        assertThat(xzProcesses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GZIP,none,2",
        "ZSTD,none,1",
        "ZSTD,none,3",
        "XZ,none,3",
        "XZ,xz,1",
        "XZ,xz,2",
        "XZ,no-such-program,1",
        "XZ,false,2"
    })
    void everyWayGivesTheSameBytes(Compression compression, String program, int threads) throws IOException {
        System.setProperty(XzProgram.PROPERTY, program);
        assertThat(read(FILES.get(compression), threads)).isEqualTo("all");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "XZ", "ZSTD"})
    void everyWayGivesTheSameFault(Compression compression) throws IOException {
        byte[] whole = FILES.get(compression);
        byte[] flipped = whole.clone();
        flipped[whole.length * 2 / 3] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length * 2 / 3))) {
            System.setProperty(XzProgram.PROPERTY, "none");
            String fault = read(damaged, 1);
            assertThat(fault).contains("data is truncated");
            assertThat(read(damaged, 3)).isEqualTo(fault);
            System.clearProperty(XzProgram.PROPERTY);
            assertThat(read(damaged, 2)).isEqualTo(fault);
        }
    }

    @Test
    void javaTakesOverAtTheByteWhereTheProgramFails() throws IOException {
        Path start = Files.write(folder.resolve("start"), Arrays.copyOf(CONTENT, 100_001));
        Path program = Files.writeString(folder.resolve("failing-xz"), "#!/bin/sh\ncat '" + start + "'\nexit 1\n");
        assumeTrue(program.toFile().setExecutable(true));
        System.setProperty(XzProgram.PROPERTY, program.toString());
        assertThat(read(FILES.get(Compression.XZ), 2)).isEqualTo("all");
    }

    @ParameterizedTest
    @CsvSource({"GZIP,none", "ZSTD,none", "XZ,none", "XZ,xz"})
    void closingEarlyStopsTheDecompression(Compression compression, String program) throws IOException {
        System.setProperty(XzProgram.PROPERTY, program);
        try (var input = Input.open(TraceSource.of(saved(FILES.get(compression))), 2)) {
            input.newSpan().cover(0, 1);
            assertThat(input.progress(0)).isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsWrittenDividesIntoSections(boolean xz) throws IOException {
        byte[] bytes = FILES.get(xz ? Compression.XZ : Compression.ZSTD);
        try (var channel = FileChannel.open(saved(bytes))) {
            var file = new SharedFile(channel, bytes.length);
            Sections sections = xz ? XzBlocks.of(file).orElseThrow() : new ZstdFrames(file);
            var lengths = new ArrayList<Integer>();
            for (var section = sections.next(); section != null; section = sections.next()) {
                lengths.add(section.readAllBytes().length);
                section.close();
            }
            assertThat(lengths).containsExactly(Compression.SECTION_BYTES, Compression.SECTION_BYTES, 500_000);
        }
    }

    private static List<ProcessHandle> xzProcesses() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("/xz"))
                .toList();
    }

    private Path saved(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("trace"), bytes);
    }

    /** "all" if the file gives the content, else its fault. Two spans take turns, as two parsers do. */
    private String read(byte[] file, int threads) throws IOException {
        try (var input = Input.open(TraceSource.of(saved(file)), threads)) {
            var spans = List.of(input.newSpan(), input.newSpan());
            var chunk = ByteBuffer.allocate(300_001);
            boolean same = true;
            for (int at = 0, turn = 0; ; at += chunk.limit(), turn ^= 1) {
                Span span = spans.get(turn);
                span.cover(at, at + chunk.capacity());
                if (span.end() == at) {
                    span.checkIntact();
                    return same && at == CONTENT.length && span.isLast() ? "all" : "other bytes";
                }
                span.copy(at, chunk.clear().limit((int) Math.min(chunk.capacity(), span.end() - at)));
                int to = Math.min(CONTENT.length, at + chunk.limit());
                same &= Arrays.equals(chunk.array(), 0, chunk.limit(), CONTENT, Math.min(at, to), to);
            }
        } catch (BadTrace fault) {
            return fault.reason();
        }
    }
}
