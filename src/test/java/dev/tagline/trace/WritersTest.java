package dev.tagline.trace;

import static dev.tagline.trace.Traces.ALL_COLUMNS;
import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.Traces.Access;
import dev.tagline.trace.write.TraceWriter;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What is written reads back the same. */
class WritersTest {
    @Provide
    Arbitrary<List<Access>> traces() {
        var times = Arbitraries.oneOf(
                Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
                Arbitraries.longs().between(0, 1L << 55).map(thousandths -> thousandths / 1000.0),
                Arbitraries.of(Double.NaN, -0.0));
        var masters = Arbitraries.integers().greaterOrEqual(Masters.NONE);
        return Combinators.combine(Arbitraries.longs(), Arbitraries.of(false, true), masters, times)
                .as(Access::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(40);
    }

    @Property(seed = "1", tries = 150)
    void everyFormatKeepsWhatItHasColumnsFor(@ForAll("traces") List<Access> accesses) throws IOException {
        var bare = accesses.stream()
                .map(access -> new Access(access.address(), access.write(), Masters.NONE, Double.NaN))
                .toList();
        for (String format : TraceWriter.formatNames()) {
            byte[] trace = Traces.written(accesses, format);
            assertThat(read(trace, DEFAULTS).format()).isEqualTo(format);
            assertThat(read(trace, DEFAULTS).accesses()).isEqualTo(bare);
            assertThat(read(trace, ALL_COLUMNS).accesses()).isEqualTo(format.endsWith("din") ? bare : accesses);
        }
    }

    @Example
    void gameTextHasTheUsualSpelling() throws IOException {
        var accesses = List.of(
                new Access(0x80000300L, false, 0x7a, 12.25),
                new Access(0x40, true, 0x78, 12.75),
                new Access(0, true, Masters.NONE, Double.NaN));
        assertThat(new String(Traces.written(accesses, "game"), UTF_8))
                .isEqualTo("nr 0x80000300 64 4 0x7a 0.000 12.250 0 0\nnw 0x40 64 4 0x78 0.500 12.750 0 0\nnw 0x0\n");
    }
}
