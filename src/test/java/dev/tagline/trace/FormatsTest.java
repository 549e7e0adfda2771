package dev.tagline.trace;

import static dev.tagline.trace.Traces.ALL_COLUMNS;
import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.trace.Traces.Access;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What each format's records mean. In the tables, "/" is a line end. */
class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    game   | nr 40/wr 0x80 4096/nw c0/naw 0XfFfFfFfFfFfFfFfF | r40 r80 wc0 wffffffffffffffff
                    game   | nr 0x000000000000000000040                       | r40
                    din    | 0 40 a comment/1 0x80/2 c0/3 100                 | r40 w80 r100
                    xdin   | r 3f 2/w 40 40/m 41 80 a comment/i 0 4/r 7f 0    | r3f r40 w40 r41 r80 rc0 r7f
                    xdin   | r ffffffffffffffbf 41                            | rffffffffffffffbf rffffffffffffffc0
                    lackey | ==1== Lackey/--1-- a warning/I  400,3/ M 3c,10/**1** hello/ L 30,16 | r3c r40 w3c w40 r30
                    lackey | ' L 10,1/ S 18,1'                                | r10 w18
                    ucsd   | l 0x3f 200/s 0x40 0                              | r3f w40
                    plain  | ld 40/80 st/0xc0 read 7                          | r40 w80 rc0
                    plain  | 0x4005d6: W 0x7ffd10/#eof                        | w7ffd10
                    plain  | pc,address,op/0x400,0x80,write/0x404,c0,read     | w80 rc0
                    plain  | cycle,op,Addr/12,R,40                            | r40
                    plain  | 12 W 0x40                                        | w40
                    plain  | 7ffd10 READ 30/20 WRITE 160                      | r7ffd10 w20
                    plain  | op,address,cycle/R,0x1000,300/W,0x40,301         | r1000 w40
                    plain  | op,address,size/R,0x1000,64                      | r1000
                    plain  | pc,op,address,note/0x400,R,0x80,/0x404,W,0xc0,x  | r80 wc0
                    plain  | pc op address/-- -- -------/0x400 R 0x80         | r80
                    xdin   | op address size/r 1000 4a                        | r1000 r1040
                    blocks | 1/*/0/288230376151711743                         | r40 r0 rffffffffffffffc0
                    """)
    void readsRecords(String format, String lines, String accesses) {
        var outcome = read(lines.replace('/', '\n'));
        assertThat(outcome.brief()).isEqualTo(accesses);
        assertThat(outcome.format()).isEqualTo(format);
    }

    @Test
    void champSimReadsItsSourcesAndThenWritesItsDestinations() {
        byte[] trace = Traces.joined(Traces.champSimRecord(0x400, 1, 2, 3, 0, 0, 6), Traces.champSimRecord(0x404));
        var data = read(Traces.source("a.champsimtrace.xz", trace), DEFAULTS, 1);
        assertThat(data.brief()).isEqualTo("r3 r6 w1 w2");
        assertThat(data.notes()).singleElement().asString().contains("skipped 2 instruction fetches");
        assertThat(read(trace, DEFAULTS.withFormat("champsim").withKinds(Kinds.ALL))
                        .brief())
                .isEqualTo("r400 r3 r6 w1 w2 r404");
    }

    @Test
    void textThatKeptAChampSimNameIsText() {
        var source = Traces.source(
                "a.champsimtrace.din", "0 1234567890abc\n".repeat(4).getBytes(StandardCharsets.UTF_8));
        assertThat(read(source, DEFAULTS, 64).format()).isEqualTo("din");
    }

    @Test
    void kindsChooseBetweenDataAndFetches() {
        String trace = "0 1\n2 2\n1 3\n".repeat(3);
        assertThat(read(trace).notes()).containsExactly("t: skipped 3 instruction fetches (--kinds all replays them)");
        assertThat(read(trace, DEFAULTS.withKinds(Kinds.ALL)).brief()).isEqualTo("r1 r2 w3 r1 r2 w3 r1 r2 w3");
        var fetches = read(trace, DEFAULTS.withKinds(Kinds.FETCH));
        assertThat(fetches.brief()).isEqualTo("r2 r2 r2");
        assertThat(fetches.notes()).containsExactly("t: skipped 6 data records (--kinds fetch)");
    }

    @Test
    void theLineSizeSplitsRecordsAndScalesBlocks() {
        assertThat(read(" M e,20\n", ReadOptions.defaults(16)).brief()).isEqualTo("re r10 r20 we w10 w20");
        assertThat(read(" M e,20\n", ReadOptions.defaults(16).withoutSplitting())
                        .brief())
                .isEqualTo("re we");
        assertThat(read("3\n", ReadOptions.defaults(16)).brief()).isEqualTo("r30");
    }

    @ParameterizedTest
    @CsvSource({"nr 40,true,false", "r 40 4,true,true", "r 40 4,false,false", "7,false,true"})
    void knowsWhenTheLineSizeMatters(String record, boolean split, boolean matters) {
        var source = Traces.source("t", record.getBytes(StandardCharsets.UTF_8));
        try (var reader = TraceReader.open(source, split ? DEFAULTS : DEFAULTS.withoutSplitting())) {
            assertThat(reader.dependsOnLineSize()).isEqualTo(matters);
        }
    }

    @Test
    void gameColumnsMayBeMissingOrEmpty() {
        assertThat(read("nr 1\nnr 2 64 4 7c\nnr,3,,,79,,1e3\nnr 4 64 4 - 0 0.1234567890123456789\n", ALL_COLUMNS)
                        .accesses())
                .containsExactly(
                        new Access(1, false, Masters.NONE, Double.NaN),
                        new Access(2, false, 0x7c, Double.NaN),
                        new Access(3, false, 0x79, 1000),
                        new Access(4, false, Masters.NONE, 0.1234567890123456789));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GAME")
    void otherFormatsHaveNoMasterAndNoTime(Spelling spelling) {
        assertThat(read(spelling.text(20), ALL_COLUMNS).accesses()).isEqualTo(spelling.accesses(20));
    }

    @Test
    void theLimitCountsWhatTheMasterFilterKeeps() {
        String trace = "nr 1 0 0 7a\nnr ff00 0 0 78\nnr 3\nnw 4 0 0 0x7C\nnr f0 0 0 78\nnr f000 0 0 7a\nbad\n";
        var outcome = read(trace, DEFAULTS.withOnlyMasters(Masters.GPU).withLimit(2));
        assertThat(outcome.brief()).isEqualTo("r1 w4");
        assertThat(outcome.notes()).containsExactly("t: skipped 2 records of other masters (--master)");
    }

    @Test
    void titlesAndBadLinesAreNoted() {
        var outcome = read("Run 3\nop address\n0 40\n\nx 80\n0 zz\n1 c0\n", DEFAULTS.withBadLinesSkipped());
        assertThat(outcome.brief()).isEqualTo("r40 wc0");
        assertThat(outcome.notes())
                .containsExactly(
                        "t: skipped lines 1 to 2 as a title or header: 'Run 3' to 'op address'",
                        "t: read the operations as Dinero's: 0 reads, 1 writes and 2 fetches (--ops read=1,write=0, for one, gives them other meanings)",
                        "t: skipped 2 bad lines; the first is line 5: unknown operation 'x' (known: 0, 1, 2, 3), in 'x 80'");
    }

    @Test
    void theFingerprintChangesWithEveryOptionThatChangesTheAccesses() {
        var options = List.of(
                DEFAULTS,
                DEFAULTS.withLineBytes(32),
                DEFAULTS.withFormat("din"),
                DEFAULTS.withKinds(Kinds.ALL),
                DEFAULTS.withoutSplitting(),
                DEFAULTS.withBadLinesSkipped(),
                DEFAULTS.withOnlyMasters(Masters.CPU),
                DEFAULTS.withLimit(5));
        assertThat(options).extracting(ReadOptions::fingerprint).doesNotHaveDuplicates();
        assertThat(ALL_COLUMNS.withOnlyMasters(Masters.GPU).fingerprint())
                .isEqualTo("format=detect line=64 kinds=data split=true skip-bad=false masters=0x7a+0x7c limit=none");
    }
}
