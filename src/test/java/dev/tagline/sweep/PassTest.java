package dev.tagline.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PassTest {
    @Test
    void aLongerTraceIsSharedByFewerCaches() {
        assertThat(Pass.mostCaches(1e6, false, 2)).isGreaterThan(512);
        assertThat(Pass.mostCaches(1e8, false, 2)).isEqualTo(60);
        assertThat(Pass.mostCaches(1e8, true, 2)).isEqualTo(4);
        assertThat(Pass.mostCaches(1e11, false, 2)).isEqualTo(8);
        assertThat(Pass.mostCaches(1e11, true, 2)).isEqualTo(2);
    }

    @Test
    void aTracesLengthIsEstimatedFromItsStart(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("long.din"), "0 4\n".repeat(12_000_000));

        long accesses = new PinnedTrace(TraceSource.of("long.din", file), ReadOptions.defaults(64)).accesses();

        assertThat(accesses).isBetween(10_000_000L, 14_000_000L);
    }
}
