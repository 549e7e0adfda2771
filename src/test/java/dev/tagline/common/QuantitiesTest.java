package dev.tagline.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource({
        "4096, 4096",
        "64B, 64",
        "4k, 4096",
        "4KB, 4096",
        "4KiB, 4096",
        "4 mib, 4194304",
        "1.5M, 1572864",
        "2G, 2147483648"
    })
    void readsSizes(String text, long bytes) {
        assertThat(Quantities.parseBytes("--size", text)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "K", "0", "-4K", "4X", "0.3K", "1e999999999", "99999999999T"})
    void refusesOthers(String text) {
        assertThatThrownBy(() -> Quantities.parseBytes("--size", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--size");
    }
}
