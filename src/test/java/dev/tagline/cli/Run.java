package dev.tagline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line, inside the test's JVM. */
record Run(int status, String out, String err) {
    static Run tagline(Object... words) {
        return withInput(new byte[0], words);
    }

    static Run withInput(byte[] input, Object... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(
                new ByteArrayInputStream(input),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                false);
        int status = Main.run(Arrays.stream(words).map(String::valueOf).toArray(String[]::new), terminal);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void isRefused(String... naming) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(naming).doesNotContain("\tat ");
    }

    /** The CSV rows of a successful run, by column name. */
    List<Map<String, String>> rows() {
        var format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (var parser = format.parse(new StringReader(succeeded().out))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<String> column(String name) {
        return rows().stream().map(row -> row.get(name)).toList();
    }
}
