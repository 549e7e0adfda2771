package dev.tagline.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarTest {
    /** The library draws on a thread of its own, where a failure would show only as a blank line. */
    @ParameterizedTest
    @CsvSource({"0.25, 25%", "-1, replay"})
    @Timeout(60)
    void isDrawnAndThenErased(double fraction, String shown) throws InterruptedException {
        var screen = new ByteArrayOutputStream();
        var bar = new Bar(new PrintStream(screen), "replay");
        bar.show(fraction);
        while (!screen.toString().contains(shown)) {
            Thread.sleep(10);
        }
        bar.erase();

        assertThat(screen.toString()).startsWith("\rreplay").endsWith("\r\033[K");
    }
}
