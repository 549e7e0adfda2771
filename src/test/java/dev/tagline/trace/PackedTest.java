package dev.tagline.trace;

import static dev.tagline.trace.Traces.ALL_COLUMNS;
import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.Traces.Access;
import dev.tagline.trace.binary.PackedBlock;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.input.Compression;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedTest {
    /** What version-1.packed holds. Every later release must still read that file. */
    private static final List<Access> FIXTURE = List.of(
            new Access(0x80000300L, false, 0x7a, 12.25),
            new Access(0xffffffffffffffc0L, true, 0x78, 2281675097.001),
            new Access(0x40, false, Masters.NONE, Double.NaN));

    /** What version-2.packed was made from, by convert. */
    private static final String SECOND_SOURCE = "I  400,3\n L 103c,8\nI  403,2\nI  405,4\n M 2000,4\nI  409,1\n";

    private static byte[] fixture() throws IOException {
        return fixture(2);
    }

    private static byte[] fixture(int version) throws IOException {
        try (var in = PackedTest.class.getResourceAsStream("version-" + version + ".packed")) {
            return in.readAllBytes();
        }
    }

    @Test
    void versionOneIsReadAsItWasReleased() throws IOException {
        assertThat(read(fixture(1), ALL_COLUMNS).accesses()).isEqualTo(FIXTURE);
    }

    @Test
    void versionTwoIsReadAndWrittenAsItWasReleased() throws IOException {
        assertThat(read(fixture(2), DEFAULTS).brief()).isEqualTo("r103c r1040 r2000 w2000");
        assertThat(read(fixture(2), DEFAULTS.withKinds(Kinds.FETCH)).brief()).isEqualTo("r400 r403 r405 r409");
        assertThat(Traces.converted(SECOND_SOURCE.getBytes(UTF_8), DEFAULTS, "packed"))
                .isEqualTo(fixture(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyFlippedBitIsRefused(int version) throws IOException {
        byte[] trace = fixture(version);
        for (int bit = 0; bit < trace.length * Byte.SIZE; bit++) {
            byte[] damaged = trace.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
            assertThat(read(damaged, DEFAULTS).refusal()).as("bit %d", bit).contains("packed", "damaged");
        }
    }

    @Test
    void everyCutAndAnyExtraByteIsRefused() throws IOException {
        byte[] trace = fixture();
        for (int length = Long.BYTES; length < trace.length; length++) {
            assertThat(read(Arrays.copyOf(trace, length), DEFAULTS).refusal()).contains("packed trace is truncated");
        }
        assertThat(read(Arrays.copyOf(trace, trace.length + 1), DEFAULTS).refusal())
                .contains("more after its end");
    }

    @Test
    void aMissingBlockIsRefused() throws IOException {
        byte[] trace = fixture();
        byte[] hollow = Traces.joined(
                Arrays.copyOf(trace, PackedHeader.BYTES),
                Arrays.copyOfRange(trace, trace.length - PackedBlock.LATEST.headerBytes(), trace.length));
        assertThat(read(hollow, DEFAULTS).refusal()).contains("record count");
    }

    @Test
    void aNewerVersionIsRefusedByName() throws IOException {
        var trace = ByteBuffer.wrap(fixture()).order(ByteOrder.LITTLE_ENDIAN).putInt(8, 3);
        trace.putInt(16, PackedHeader.checksum(trace.slice(0, 16)));
        assertThat(read(trace.array(), DEFAULTS).refusal())
                .isEqualTo("t: the packed trace is of version 3, newer than the version 2 that this Tagline reads");
    }

    @Test
    void manyBlocksAreReadFromAFileOrACompressedStream(@TempDir Path folder) throws IOException {
        var accesses = Traces.random(2 * PackedBlock.MOST_RECORDS + 3);
        byte[] trace = Traces.written(accesses, "packed");
        var file = TraceSource.of(Files.write(folder.resolve("t"), trace));
        assertThat(read(file, DEFAULTS, 1).accesses()).isEqualTo(accesses);
        assertThat(read(Traces.compressed(trace, Compression.ZSTD), ALL_COLUMNS).accesses())
                .isEqualTo(accesses);
        assertThat(read(file, DEFAULTS.withLimit(70_000), 1).accesses()).isEqualTo(accesses.subList(0, 70_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {" M 3c,40\n L 100,1\n", "r 3c 10000\n", "5\n0\n"})
    void oneCopySuitsEveryLineSize(String records) throws IOException {
        byte[] original = records.repeat(70).getBytes(UTF_8);
        byte[] packed = Traces.converted(original, DEFAULTS, "packed");
        for (var options : List.of(ReadOptions.defaults(32), ReadOptions.defaults(4096), DEFAULTS.withoutSplitting())) {
            assertThat(read(packed, options).accesses())
                    .isNotEmpty()
                    .isEqualTo(read(original, options).accesses());
        }
    }
}
