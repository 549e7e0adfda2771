package dev.tagline.trace;

import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.text.LineAudit;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stray bad lines may be skipped, but not so many that the layout must be wrong, nor for ever. */
class BadLinesTest {
    private static final ReadOptions SKIPPING = DEFAULTS.withBadLinesSkipped();

    @Test
    void halfTheLinesMayBeSkippedButNoMore() {
        String half = "0 40\n# a comment\n\n".repeat(500) + "key 7\n".repeat(500);
        assertThat(read(half, SKIPPING).accesses()).hasSize(500);
        assertThat(read(half + "key 8\n", SKIPPING).refusal())
                .contains("501 of 1,001 lines are bad", "--columns", "the first is line 1501");
    }

    @Test
    void linesPastTheLimitDoNotCount() {
        assertThat(read("0 40\n0 80\n" + "key 7\n".repeat(500), SKIPPING.withLimit(2))
                        .brief())
                .isEqualTo("r40 r80");
    }

    @Test
    void skippingIsSuggestedOnlyForStrayLines() {
        String good = "0 40\n".repeat(2000);
        assertThat(read(good + "key 7\n" + good).refusal()).contains("line 2001", "--skip-bad", "--ops");
        for (String start : new String[] {"0 40\n", good}) {
            assertThat(read(start + "key 7\n".repeat(5000)).refusal())
                    .contains("--columns")
                    .doesNotContain("--skip-bad");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ``   | ` `      | 1000 | no record in 16 MiB
                    ``   | # c      | 1000 | no record in 16 MiB
                    0 40 | # c      | 1000 | no record in 16 MiB
                    0 40 | x        | 0    | no record in 16 MiB
                    0 40 | `x `     | 1    | 500,000 lines in a row are bad
                    ``   | `==1== ` | 100  | no record in 16 MiB
                    """)
    void anEndlessInputWithNoRecordIsRefused(String firstLine, String piece, int piecesToALine, String cause) {
        byte[] start = (firstLine + "\n").getBytes(UTF_8);
        byte[] line = (piecesToALine == 0 ? piece : piece.repeat(piecesToALine) + "\n").getBytes(UTF_8);
        var endless = new InputStream() {
            long given;

            @Override
            public int read() {
                long at = given++ - start.length;
                return at < 0 ? start[(int) at + start.length] : line[(int) (at % line.length)];
            }

            @Override
            public int read(byte[] into, int at, int count) {
                for (int i = 0; i < count; i++) {
                    into[at + i] = (byte) read();
                }
                return count;
            }
        };
        assertThat(read(TraceSource.of("t", endless), SKIPPING, Integer.MAX_VALUE)
                        .refusal())
                .contains(cause);
        assertThat(endless.given).isLessThan(2L * LineAudit.MOST_BARREN_BYTES);
    }
}
