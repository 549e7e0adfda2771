package dev.tagline.trace;

import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.input.Compression;
import dev.tagline.trace.text.TextDecoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bad input is refused with its place and its cause. In the tables, "/" is a line end. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    nr 40/xx 80                     | line 2: unknown operation 'xx'
                    nr 40/nr 0x4g0                  | line 2: the address '0x4g0' is not a hex number
                    nr 40/nr 0x                     | line 2: the address '0x' is not a hex number
                    nr 40/nr 10000000000000040      | line 2: the address '10000000000000040' is over 64 bits
                    nr,40,64/nr,,64                 | line 2: the address is missing
                    xx 0x40 64/nr 0x80 64           | line 1: unknown operation
                    nr 4g0/nr 80                    | line 1: the address
                    nr/nr 80                        | line 1: the address is missing
                    7 7fff/0 7fff                   | line 1: unknown operation
                    1x/2                            | line 1: the block number
                    4 0/0 40                        | line 1: Dinero's copy-back
                    0 40/5 0                        | line 2: Dinero's invalidate
                    r 0 4/c 0 0                     | line 2: Dinero's copy-back
                    v 0 0                           | line 1: Dinero's invalidate
                    r 0 4/w 0 4/r 40                | line 3: the size is missing
                    r 0 10000/r 0 10001             | line 2: the size '10001' is over the limit of 65,536 bytes
                    r 0 4/r ffffffffffffffff 2      | line 2: the record runs past the last 64-bit address
                    I  0,4/ L 0,1f                  | line 2: the size '1f' is not a whole decimal number
                    0x40 R/0x80 W/0xc0              | line 3: the operation is missing
                    0x40/0x80/0xc0 0x4              | line 3: like the first, an address must be alone
                    0x40/0x80/c0                    | line 3: the first record is a lone 0x address
                    0x400 R 0x80                    | --columns address,op takes column 1, and --columns -,op,address
                    12 W 7ffd10                     | --columns -,op,address takes column 3, and --columns address,op
                    12 W 1000/13 R 10c0             | more than one column that could be the address
                    R 0x1000/1300 W 0x20c0          | line 2: the columns are not those of the first record
                    cycle,op,address/12,R,/13,W,    | line 2, '12,R,', is not a record
                    op,address/NaN,7fff/0,40        | line 2: unknown operation 'NaN'
                    op,address/0,no value/0,40      | line 2: the address 'no
                    op,address/W,not there/R,0x40   | line 2: the address 'not there'
                    op,length,burst/nr,64,4/nw,64,4 | names no address, and gives column 2 another name
                    1/2/1,234                       | line 3: a block number must be alone
                    1/288230376151711744            | line 2: the block number times the line size is over 64 bits
                    1/18446744073709551616          | line 2: the block number '18446744073709551616' is over 64 bits
                    l 40 1                          | could be lackey or ucsd; name the format with --input-format
                    hello/world                     | cannot tell the format: line 1, 'hello', is not a record
                    ``                              | no accesses
                    `//,,/`                         | no accesses
                    `/# nothing/`                   | no accesses
                    2 400                           | no accesses: skipped 1 instruction fetch
                    ==1== Lackey                    | no accesses
                    """)
    void namesTheLineAndTheCause(String lines, String cause) {
        assertThat(read(lines.replace('/', '\n')).refusal()).startsWith("t: ").contains(cause);
    }

    @Test
    void checksAMasterOrTimeWhenItIsUsed() {
        assertThat(read("nr 0 64 4 gpu", DEFAULTS.withMasters()).refusal()).contains("master id 'gpu'");
        assertThat(read("nr 0 64 4 7a 0 1e999", DEFAULTS.withTimes()).refusal()).contains("arrival time '1e999'");
        assertThat(read("nr;0;64;4;7a;0;1\u00A0234,5", DEFAULTS.withTimes()).refusal())
                .contains("arrival time");
        assertThat(read("0 40", DEFAULTS.withOnlyMasters(Masters.GPU)).refusal())
                .contains("--master", "din");
    }

    @Test
    void anExcerptIsShortAndCannotSteerATerminal() {
        assertThat(read("0 40\n\033[2J" + "x".repeat(5000)).refusal())
                .contains("\\x1b[2J")
                .doesNotContain("\033")
                .hasSizeLessThan(400);
    }

    @ParameterizedTest
    @EnumSource(names = {"GAME", "DIN", "LACKEY"})
    void aLineMayHave64KiB(Spelling spelling) {
        String record = spelling.text(1).lines().findFirst().orElseThrow();
        String longest = record + " ".repeat(TextDecoder.MOST_LINE_BYTES - record.length());
        var options = DEFAULTS.withKinds(Kinds.ALL);
        assertThat(read(record + "\n" + longest + "\r\n" + longest, options).accesses())
                .hasSize(3);
        assertThat(read(record + "\n" + longest + " \n", options).refusal())
                .contains("line 2: the line is over 64 KiB");
        assertThat(read(longest.repeat(9), options).refusal()).contains("line 1", "over 64 KiB");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
    void everyCutOfACompressedFileIsRefused(Compression compression) throws IOException {
        byte[] part = Traces.compressed(Spelling.GAME.text(10).getBytes(UTF_8), compression);
        byte[] whole = Traces.joined(part, part);
        for (int length = Long.BYTES; length < whole.length; length++) {
            if (length != part.length) {
                assertThat(read(Arrays.copyOf(whole, length), DEFAULTS).refusal())
                        .as("%d of %d bytes", length, whole.length)
                        .contains("data is truncated");
            }
        }
    }

    @Test
    void damageThatShowsFirstAsABadLineIsNamed(@TempDir Path folder) throws IOException {
        byte[] trace = Traces.compressed(("0 40\nzz\n" + "0 40\n".repeat(200_000)).getBytes(UTF_8), Compression.GZIP);
        trace[trace.length - 6] ^= 1;
        var source = TraceSource.of(Files.write(folder.resolve("t.gz"), trace));
        assertThat(read(source, DEFAULTS, 1000).refusal()).contains("line 2", "corrupt");
        assertThat(read(source, DEFAULTS.withLimit(1), 1000).brief()).isEqualTo("r40");
    }

    @Test
    void namesFilesThatAreNoTrace(@TempDir Path folder) {
        assertThat(read(TraceSource.of(folder), DEFAULTS, 1).refusal()).contains("directory");
        assertThat(read(TraceSource.of(folder.resolve("王 1")), DEFAULTS, 1).refusal())
                .contains("1: no such file");
        assertThat(read("PK\3\4").refusal()).contains("zip");
        assertThat(read("nr 40\n".getBytes(StandardCharsets.UTF_16LE), DEFAULTS).refusal())
                .contains("binary data");
        assertThat(read(new byte[100], DEFAULTS.withFormat("champsim").withKinds(Kinds.ALL))
                        .refusal())
                .contains("truncated: record 2 has 36 of its 64 bytes");
    }
}
