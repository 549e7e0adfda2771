package dev.tagline.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.common.BadInputException;
import dev.tagline.pipeline.Timing;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class HardwareTest {
    private static final Organisation SECTORED = new Organisation(16, false, false);
    private static final List<String> OLDER_VERILOG = List.of("module tagline_cache #(parameter integer MSHRS = 16);");

    @Test
    void aDesignHasOnlyTheRequestPortsThatItReads() {
        assertThat(design("lru", new Organisation(Organisation.WHOLE_LINE, false, true))
                        .macros())
                .isEmpty();
        assertThat(design("lru", SECTORED).macros()).containsExactly("TAGLINE_LENGTH_PORT");
        assertThat(design("ship:by=pc", Organisation.PLAIN).macros()).containsExactly("TAGLINE_PC_PORT");
        assertThat(design("ship:by=master", Organisation.PLAIN).macros()).containsExactly("TAGLINE_MASTER_PORT");
    }

    @Test
    void olderVerilogIsGivenOnlyTheParametersThatItHas() {
        assertThat(design("lru", Organisation.PLAIN).overridesFor(OLDER_VERILOG))
                .containsKey("MSHRS")
                .doesNotContainKeys("SECTORS", "PARTIAL_FETCH", "XOR_INDEX", "TAG_LATENCY", "DATA_LATENCY", "DETACH");
    }

    @Test
    void olderVerilogIsRefusedForAnOptionThatItLacks() {
        assertThatThrownBy(() -> design("lru", SECTORED).overridesFor(OLDER_VERILOG))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no parameter SECTORS");
    }

    @Test
    void verilogWrittenWithAnOptionIsResetForADesignWithout() throws IOException {
        assertThat(design("lru", Organisation.PLAIN)
                        .overridesFor(List.of(design("lru", SECTORED).verilog())))
                .containsEntry("SECTORS", "1");
    }

    private static Hardware design(String policy, Organisation organisation) {
        return new Hardware(
                Catalogue.builtIn().parse(policy),
                new Geometry(8, 4, 64, 48),
                WritePolicy.DEFAULT,
                organisation,
                Timing.DEFAULT);
    }
}
