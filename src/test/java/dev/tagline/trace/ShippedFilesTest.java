package dev.tagline.trace;

import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.compressed;
import static dev.tagline.trace.Traces.joined;
import static dev.tagline.trace.Traces.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.input.Compression;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tars, padding and ChampSim's two layouts. */
class ShippedFilesTest {
    private static final byte[] TRACE = "nr 0x40\nnw 0x80\n".getBytes(UTF_8);
    private static final String ACCESSES = "r40 w80";

    @Test
    void gzipMayBePaddedWithZerosButNotWithAnythingElse() throws IOException {
        byte[] member = compressed(TRACE, Compression.GZIP);
        assertThat(brief(joined(member, new byte[700], member, new byte[1]))).isEqualTo(ACCESSES + " " + ACCESSES);
        assertThat(brief(joined(member, new byte[700], TRACE))).contains("gzip data is truncated or corrupt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"50", "57", "5f"})
    void zstdMayOpenWithAnySkippableFrame(String firstByte) throws IOException {
        byte[] skippable = HexFormat.of().parseHex(firstByte + "2a4d1802000000abcd");
        assertThat(brief(joined(skippable, compressed(TRACE, Compression.ZSTD))))
                .isEqualTo(ACCESSES);
    }

    @ParameterizedTest
    @EnumSource
    void aTarOfOneTraceIsThatTrace(Compression compression, @TempDir Path folder) throws IOException {
        byte[] archive = compressed(tar(TRACE, "run/", "run/._t", "run/.DS_Store", "run/t"), compression);
        assertThat(brief(archive)).isEqualTo(ACCESSES);
        assertThat(read(TraceSource.of(Files.write(folder.resolve("a"), archive)), DEFAULTS, 9)
                        .brief())
                .isEqualTo(ACCESSES);
        assertThat(brief(tar(compressed(TRACE, compression), "t"))).isEqualTo(ACCESSES);
    }

    @ParameterizedTest
    @ValueSource(ints = {TarArchiveOutputStream.LONGFILE_GNU, TarArchiveOutputStream.LONGFILE_POSIX})
    void theHeaderOfALongNameIsNoFile(int longNames) throws IOException {
        assertThat(brief(tar(longNames, TRACE, "t".repeat(300)))).isEqualTo(ACCESSES);
    }

    @Test
    void aTarOfSeveralIsRefusedWithTheirNames() throws IOException {
        byte[] traces = compressed(tar(TRACE, "morning", "eve\033ning"), Compression.GZIP);
        String refusal = "several files ('morning', 'eve\\x1bning')";
        assertThat(brief(traces)).contains(refusal);
        assertThat(read(traces, DEFAULTS.withLimit(1)).refusal()).contains(refusal);
        assertThat(brief(tar("Read me first.\n".repeat(50_000).getBytes(UTF_8), "README", "t")))
                .contains("several files ('README', 't')");
        assertThat(brief(tar(TRACE, "empty/"))).contains("holds no file");
    }

    @Test
    void aDamagedTarIsRefused() throws IOException {
        byte[] archive = tar(TRACE, "t");
        assertThat(brief(Arrays.copyOf(archive, 512 + 8))).contains("tar data is truncated");
        assertThat(brief(joined(archive, archive))).contains("more after its end");
        byte[] zipped = compressed(archive, Compression.GZIP);
        zipped[zipped.length - 6] ^= 1;
        assertThat(brief(zipped)).contains("gzip data is truncated or corrupt");
        var dice = new Random(1);
        for (int at = 0; at < 512; at++) {
            byte[] damaged = archive.clone();
            damaged[at] ^= (byte) dice.nextInt(1, 256);
            var outcome = read(damaged, DEFAULTS);
            assertThat(outcome.refusal().isEmpty() ? outcome.brief() : ACCESSES)
                    .as("byte %d", at)
                    .isEqualTo(ACCESSES);
        }
    }

    @ParameterizedTest
    @CsvSource({"champsim,64,1", "champsim,64,3", "champsim,64,900", "cloudsuite,96,2", "cloudsuite,96,900"})
    void champSimsLayoutsAreToldByContent(String format, int recordBytes, int count) {
        var outcome = read(
                Traces.source("x.champsimtrace", records(recordBytes, count).array()), DEFAULTS, 1);
        assertThat(outcome.format()).isEqualTo(format);
        assertThat(outcome.brief()).isEqualTo("r2000 w1000 ".repeat(count).strip());
        assertThat(read(records(recordBytes, count).array(), DEFAULTS).accesses())
                .isEqualTo(outcome.accesses());
    }

    @Test
    void whereBothLayoutsFitTheNameDecidesOrTheFileIsRefused() throws IOException {
        byte[] either = new byte[192];
        Arrays.fill(either, (byte) 1);
        assertThat(brief(either)).contains("champsim or cloudsuite", "--input-format");
        assertThat(read(tar(either, "a.champsimtrace"), DEFAULTS).format()).isEqualTo("champsim");
        assertThat(read(Traces.source("cloudsuite.bin", either), DEFAULTS, 1).format())
                .isEqualTo("cloudsuite");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 40_000})
    void everyChampSimRecordIsChecked(int number) {
        assertThat(brief(
                        records(64, 40_000).put((number - 1) * 64 + 9, (byte) 2).array()))
                .contains("record " + number + " has branch flags");
        assertThat(brief(records(64, 40_000).putLong((number - 1) * 64, 0).array()))
                .contains("record " + number + " has no instruction address");
    }

    @Test
    void aFirstAddressIsNoByteOrderMark() {
        assertThat(brief(records(64, 1).putLong(0, 0x40feff).array())).isEqualTo("r2000 w1000");
    }

    private static String brief(byte[] file) {
        return read(file, DEFAULTS).brief();
    }

    /** Each uses its first destination and its last source. */
    private static ByteBuffer records(int recordBytes, int count) {
        var records = ByteBuffer.allocate(recordBytes * count).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < records.capacity(); at += recordBytes) {
            records.putLong(at, 0x401000 + at).put(at + 8, (byte) 1);
            records.putLong(at + (recordBytes == 64 ? 16 : 24), 0x1000)
                    .putLong(at + (recordBytes == 64 ? 56 : 80), 0x2000);
        }
        return records;
    }

    private static byte[] tar(byte[] content, String... names) throws IOException {
        return tar(TarArchiveOutputStream.LONGFILE_ERROR, content, names);
    }

    private static byte[] tar(int longNames, byte[] content, String... names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(bytes)) {
            tar.setLongFileMode(longNames);
            for (String name : names) {
                var entry = new TarArchiveEntry(name);
                entry.setModTime(0);
                entry.setSize(entry.isDirectory() ? 0 : content.length);
                tar.putArchiveEntry(entry);
                tar.write(content, 0, (int) entry.getSize());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
