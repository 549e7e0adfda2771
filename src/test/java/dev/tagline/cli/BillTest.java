package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.catalogue.BuiltIn;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillTest {
    private static final long SETS = 2048;
    private static final long TAG = 31;

    @ParameterizedTest
    @CsvSource({
        "rand, 0, 32",
        "rand:rng=libc, 0, 992",
        "fifo, 5, 0",
        "plru, 31, 0",
        "lru, 160, 0",
        "dip, 160, 42",
        "nru, 32, 0",
        "drrip, 96, 42",
        "lfu, 256, 0",
        "lfu-star, 32, 0",
        "2q, " + (160 + 6) + ", 0",
        "2q-full, " + (160 + 6 + 16 * TAG + 5) + ", 0",
        "window-lfu, " + (64 * TAG + 7 + 32 * 7 + 160) + ", 0",
        "lirs, " + (160 + 2 + 64 * TAG + 7 + 32 * 7) + ", 0",
        "lru-k, " + (10 + 2 * 32 * 11 + 32 * (TAG + 11) + 6 + 32 * 4) + ", 0"
    })
    void theDefaultCache(String policy, long perSet, long global) {
        long bits = SETS * perSet + global;
        assertThat(Run.tagline("cost", "-p", policy, "--format", "csv").rows().get(0))
                .containsAllEntriesOf(Map.of(
                        "policy_bits",
                        "" + bits,
                        "tag_bits",
                        "2162688",
                        "data_bits",
                        "33554432",
                        "total_bits",
                        "" + (bits + 2_162_688 + 33_554_432)));
    }

    @Test
    void itemisesTheRegisters() {
        assertThat(Run.tagline("cost", "-p", "drrip", "--registers", "--format", "csv")
                        .out())
                .contains("(cache),tag,65536,31,2031616", "drrip,rrpv,65536,3,196608", "drrip,psel,1,10,10");
    }

    @Test
    void aTagHoldsTheQuotientWhenSetsAreNotAPowerOfTwo() {
        // 2^42 lines over 3 sets need 41 bits, and each of the 12 lines has a valid and a dirty bit.
        assertThat(Run.tagline("cost", "--size", 768, "--ways", 4, "-p", "lru", "--format", "csv")
                        .column("tag_bits"))
                .containsExactly("" + 12 * 43);
    }

    @Test
    void theBoundHasNoBill() {
        Run.tagline("cost", "-p", "opt").isRefused("opt", "no bill");
        Run all = Run.tagline("cost", "-p", "all", "--format", "csv");
        assertThat(all.rows()).hasSameSizeAs(BuiltIn.all());
        assertThat(all.err()).contains("left out policy opt");
    }
}
