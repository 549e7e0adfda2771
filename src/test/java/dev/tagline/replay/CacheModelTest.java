package dev.tagline.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheModelTest {
    private static final Geometry TWO_LINES = Geometry.of(128, 64, 2);

    @Test
    void countsHitsAndWritebacks() {
        try (CacheModel cache = CacheModel.of(TWO_LINES, WritePolicy.DEFAULT, "lru")) {
            assertThat(cache.write(0)).isFalse();
            assertThat(cache.read(63)).isTrue();
            assertThat(cache.read(64)).isFalse();
            assertThat(cache.read(128)).isFalse();

            assertThat(cache.accesses()).isEqualTo(4);
            assertThat(cache.hitRate()).isEqualTo(0.25);
            assertThat(cache.writebacks()).isEqualTo(1);
            assertThat(cache.bypasses()).isZero();
            assertThat(cache.policyBits()).isEqualTo(2);
        }
    }

    @Test
    void keepsItsLinesAcrossFilesAndWideAddresses(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("a.din"), "0 40\n2 0\n0 40\n");
        try (CacheModel cache = CacheModel.of(TWO_LINES, WritePolicy.DEFAULT, "lru")) {
            assertThat(cache.replay(trace)).singleElement().asString().contains("fetch");
            assertThat(cache.read(1L << 63 | 0x40)).isFalse();
            cache.replay(trace);

            assertThat(cache.hits()).isEqualTo(3);
            assertThat(cache.read(1L << 63 | 0x40)).isTrue();
        }
    }

    @Test
    void aFileGoesThroughTheLevelsInFront(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("a.din"), "2 0\n1 40\n2 4\n0 80\n");
        try (CacheModel cache = CacheModel.builder(TWO_LINES, WritePolicy.DEFAULT, "lru")
                .level("l1i", "64,ways=1")
                .level("l1d", "64,ways=1")
                .build()) {
            assertThat(cache.counts()).containsEntry("l1d_accesses", 0L);
            cache.replay(trace);

            // Three fills and a write-back reach the cache, which still has the written line.
            assertThat(cache.counts())
                    .containsAllEntriesOf(Map.of(
                            "instructions", 2L, "l1i_misses", 1L, "l1d_writebacks", 1L, "accesses", 4L, "misses", 3L));
        }
    }

    @Test
    void aPolicyThatReadsThePcMustBeToldIt() {
        try (CacheModel cache = CacheModel.of(TWO_LINES, WritePolicy.DEFAULT, "ship:by=pc")) {
            assertThatThrownBy(() -> cache.read(0)).hasMessageContaining("from()");
            assertThat(cache.from(0, 0x400).read(0)).isFalse();
            assertThatThrownBy(() -> cache.read(-1L, 2)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void wideSetsTakeOnlyThePoliciesThatHaveAWideForm() {
        Geometry wide = Geometry.of(8192, 64, 128);

        assertThatThrownBy(() -> CacheModel.of(wide, WritePolicy.DEFAULT, "srrip"))
                .hasMessageContaining("at most 64");
        assertThatThrownBy(() -> CacheModel.of(wide, WritePolicy.DEFAULT, "opt"))
                .hasMessageContaining("future");
    }

    @Test
    void refusesTheBoundAndUseAfterClosing() {
        assertThatThrownBy(() -> CacheModel.of(TWO_LINES, WritePolicy.DEFAULT, "opt"))
                .isInstanceOf(BadInputException.class);

        CacheModel cache = CacheModel.of(TWO_LINES, WritePolicy.DEFAULT, "lru");
        cache.read(0);
        cache.close();
        cache.close();
        assertThat(cache.accesses()).isEqualTo(1);
        assertThatThrownBy(() -> cache.read(0)).isInstanceOf(IllegalStateException.class);
    }
}
