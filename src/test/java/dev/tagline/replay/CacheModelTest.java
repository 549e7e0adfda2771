package dev.tagline.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
