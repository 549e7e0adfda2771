package dev.tagline.trace;

import static dev.tagline.trace.Traces.ALL_COLUMNS;
import static dev.tagline.trace.Traces.DEFAULTS;
import static dev.tagline.trace.Traces.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.common.BadInputException;
import dev.tagline.trace.Traces.Access;
import dev.tagline.trace.text.layout.Overrides;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in other tools' layouts are read rightly, or refused with options that read them rightly. */
class LayoutsTest {
    private static final int RECORDS = 300;

    /** In the tables, "/" is a line end, "~" a tab, and {@link ToolTrace} has what the braces stand for. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ``                                   | {op} {hex} {data}                 | 0    | 1
                    ``                                   | {op} {hex} {pc}                   | 0x0  | 01
                    ``                                   | {op} 0x{hex} 0x{pc}               | R    | W
                    ``                                   | {op} 0x{hex} 0x{data}             | READ | WRITE
                    ``                                   | {op} 0x{hex}                      | load | store
                    ``                                   | {op} 0x{hex} {time}               | l    | s
                    ``                                   | {hex} {op} {time}                 | READ | WRITE
                    ``                                   | {core} {hex} {op}                 | R    | W
                    ``                                   | {time}.25 {op} {hex}              | R    | W
                    ``                                   | 0x{pc}: {op} 0x{hex} 8 0x{data}   | R    | W
                    ``                                   | # {op} {hex} {gap}                | 0    | 1
                    A title/                             | # {op} {hex} {gap}                | 0    | 1
                    NVMV1/                               | {time} {op} 0x{hex} {line} 0      | R    | W
                    ``                                   | {time},texture unit,{op},0x{hex}  | R    | W
                    ``                                   | {time}~~{op}~0x{hex}              | R    | W
                    ``                                   | ,{op},0x{hex}                     | nr   | nw
                    address trace/                       | {op} {hex}                        | 0    | 1
                    Read and write addresses of run 2/   | 0x{hex} {op}                      | R    | W
                    op~address/                          | {op}~0x{hex}                      | R~   | WRITE
                    ,op,address/                         | {time},{op},0x{hex}               | R    | W
                    id,op,address/                       | #{time},{op},0x{hex}              | R    | W
                    op,request id,unit,address,pc/       | {op},1,,0x{hex},0x{pc}            | read | write
                    op request id address pc/            | {op} {time} 0x{hex} 0x{pc}        | read | write
                    Time (ns);PC;Memory Address;Type/    | {time},5;0x{pc};{hex};{op}        | Read | Write
                    op,address (dec)/                    | {op},{decimal}                    | R    | W
                    address,is_write/                    | 0x{hex},{op}                      | 0    | 1
                    mid,atime,addr,len,op/               | 7a,{time},{hex},128,{op}          | nr   | nw
                    op,note,address/                     | {op},"a ""b"",/W,x,0x40/",0x{hex} | R    | W
                    """)
    void readsWithNoOption(String header, String record, String read, String write) {
        var trace = new ToolTrace(RECORDS);
        var outcome = read(trace.text(header, record, read, write));
        assertThat(outcome.refusal()).isEmpty();
        assertThat(outcome.accesses()).isEqualTo(trace.accesses());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    ``           | {op} {decimal}                | LD  | ST  | --radix 10
                    ``           | {op} {decimal} 64 4 7a        | nr  | nw  | --radix 10
                    ``           | {op} {binary}                 | R   | W   | --radix 2
                    ``           | {op} 0b{binary}               | 0   | 1   | --radix 2
                    ``           | {op},{decimal},8,0,{time}     | r   | w   | --radix 10
                    op,offset/   | {op},{decimal}                | R   | W   | --radix 10
                    ``           | {time} {op} {decimal} 8       | R   | W   | --columns time,op,address,size --radix 10
                    ``           | {op} {time} 0x{hex}           | R   | W   | --columns op,time,address
                    ``           | {op} 0x{pc} 0x{hex}           | R   | W   | --columns op,pc,address
                    ``           | {op} {pc} {hex}               | 0   | 1   | --columns op,pc,address
                    ``           | {op} {core} {hex}             | l   | s   | --columns op,-,address
                    ``           | 00{pc} {hex} {op} 008         | R   | W   | --columns pc,address,op,size
                    ``           | {op},0x{hex},0x0000{byte}     | R   | W   | --columns op,address,-
                    ``           | {op} 0x{hex} {byte}           | R   | W   | --columns op,address,-
                    ``           | # {op} 0x{pc} {hex}           | 0   | 1   | --columns -,op,pc,address
                    ``           | 0x{hex} {op} {time}           | GET | PUT | --ops read=GET,write=PUT
                    ``           | 0x{hex} P_MEM_{op}            | RD  | WR  | --ops read=P_MEM_RD,write=P_MEM_WR
                    ``           | 0x{hex} {op}                  | 0   | 1   | --columns address,op --ops read=0,write=1
                    address,event/ | 0x{hex},{op}                | X   | Y   | --columns address,op --ops read=X,write=Y
                    address,op/  | 0x{hex},{op}                  | L   | S   | --ops read=L,write=S
                    address,bit/ | 0x{hex},{op}                  | 0   | 1   | --columns address,op --ops read=0,write=1
                    ``           | {core} {hex} {op}             | rd  | wr  | --columns -,address,op --ops read=rd,write=wr
                    ``           | 12816{time},hm,{op},{decimal} | R   | W   | --columns time,-,op,address --radix 10
                    """)
    void asksForTheOptionsThatReadIt(String header, String record, String read, String write, String options) {
        var trace = new ToolTrace(RECORDS);
        String text = trace.text(header, record, read, write);
        assertThat(read(text).refusal()).contains(options).doesNotContain("--skip-bad");
        assertThat(read(text, DEFAULTS.withBadLinesSkipped()).refusal()).contains(options);
        var outcome = read(text, with(DEFAULTS, options));
        assertThat(outcome.refusal()).isEmpty();
        assertThat(outcome.accesses()).isEqualTo(trace.accesses());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    0 1000/1 1020/0 1040                 | ``                           | r1000 w1020 r1040
                    7ffc/8000/7ffd                       | ``                           | r7ffc r8000 r7ffd
                    op,address,size/r,38,16/w,80,        | ``                           | r38 r40 w80
                    op address size/l 0x38 16            | ``                           | r38 r40
                    block_addr/1/3                       | ``                           | r40 rc0
                    op,len,address/nr,128,38             | ``                           | r38
                    core,address/0,0x40/1,0x80           | ``                           | r40 r80
                    ,R,0x1000/1300,W,0x20c0              | ``                           | r1000 w20c0
                    0x400 IFETCH/0x40 READ               | ``                           | r40
                    n,op,address/#N∕A,R,40/#-,W,80/# c   | ``                           | r40 w80
                    n op address/1 R 40/#REF! W 80       | ``                           | r40 w80
                    n,op,address/1,R,40/#2,W,80/# 3,W,c0 | ``                           | r40
                    op,unit,address/R,lane #3,40 # c     | ``                           | r40
                    op,address,note/R,40,"5 in/W,80,x    | ``                           | r40 w80
                    ==1== L/SB 04/ L 40,8/0x3a: [0]={ u  | ``                           | r40
                    R 38 0x10/W 38 8                     | --columns op,address,size    | r38 r40 w38
                    5 0x40 junk/6 80                     | --columns -,address          | r40 r80
                    64/0x80                              | --radix 10                   | r40 r80
                    R 18446744073709551615               | --radix 10                   | rffffffffffffffff
                    0 40/1 80/2 c0                       | --ops read=1,write=0,skip=2  | w40 r80
                    R 40/Write_Back_Of_Line 80           | --ops write=write_back_of_line | r40 w80
                    L 3c,8/M 3c,8                        | --columns op,address         | r3c r3c w3c
                    """)
    void readsSmallFiles(String lines, String options, String accesses) {
        assertThat(read(lines.replace('/', '\n').replace('∕', '/'), with(DEFAULTS, options))
                        .brief())
                .isEqualTo(accesses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    R 40 16/W 80 64            | ``         | --columns op,address,size reads sizes as decimal
                    0 40/7 80/9 c0/12 100      | ``         | line 2, '7 80', and others do not start with a label
                    R 40/#REF! 80              | ``         | line 2: unknown operation '#REF!'
                    op,address,size/R,40,8.0   | ``         | line 2: the size '8.0' is not a whole decimal number
                    address,op/,0/,1           | ``         | is not a record
                    op,address,type/R,40,1/X,80,0 | ``      | line 3: unknown operation 'X'
                    R 10/R 1f                  | --radix 10 | line 2: the address '1f' is not a whole decimal number
                    R 10/R 12                  | --radix 2  | line 2: the address '12' is not a binary number
                    R 1/R 18446744073709551616 | --radix 10 | line 2: the address '18446744073709551616' is over 64 bits
                    0 40/2 80     | --ops read=0,write=1    | line 2: unknown operation '2' (known: 0, 1)
                    op,address/GET,40 | --columns op,address | line 2: unknown operation 'GET'
                    """)
    void refusesSmallFiles(String lines, String options, String cause) {
        assertThat(read(lines.replace('/', '\n').replace('~', '\t'), with(DEFAULTS, options))
                        .refusal())
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    op,unit,address,pc/ | {op},a,0x{hex},0x{pc}  | R,a,b,0x4010,0x40 | has 5 cells where the first records have 4
                    op,unit,address,pc/ | {op},a,0x{hex},0x{pc}  | R,0x40,0x4010     | has 3 cells
                    op~address~pc/      | {op}~0x{hex}~0x{pc}    | R~~0x4010         | the address is missing
                    op,address/         | {op},0x{hex}           | R,0x7ffc 1000     | is not a hex number
                    ``                  | 1000 {op} {gap}        | 1000 R 7ffc       | --columns address,op or --columns -,op,address
                    ``                  | {op} 0x{hex} 0         | W 0x40 0x3e7      | may be data
                    ``                  | # {op} 0x{hex}         | R 0x40            | the first records start with '#'
                    """)
    void aLineThatDiffersAfterTheSampleIsRefused(String header, String record, String late, String cause) {
        String text = new ToolTrace(5000).text(header, record, "R", "W");
        assertThat(read(text.repeat(header.isEmpty() ? 4 : 1) + late.replace('~', '\t'))
                        .refusal())
                .contains("line " + (header.isEmpty() ? 20_001 : 5002) + ":", cause);
    }

    @ParameterizedTest
    @CsvSource({"300", "5000"})
    void oneLineWithoutAHashDoesNotMakeTheOthersComments(int records) {
        String text = new ToolTrace(records).text("", "# {op} {hex} {gap}", "0", "1");
        assertThat(read(text + records).refusal()).contains("line " + (records + 1) + ":", "start with '#'");
    }

    @Test
    void aRadixThatShowsOnlyAfterTheSampleIsRefused() {
        String text = "R 4096\n".repeat(30_000) + new ToolTrace(RECORDS).text("", "{op} {decimal}", "R", "W");
        assertThat(read(text).refusal()).contains("--radix 10", "--radix 16");
        assertThat(read(text, with(DEFAULTS, "--radix 16")).refusal()).isEmpty();
        assertThat(read(text, DEFAULTS.withFormat("plain")).refusal()).isEmpty();
    }

    @Test
    void releasedReadingsThatMayBeWrongStayWithANote() {
        var blocks = read("4096\n4160\n8192\n");
        assertThat(blocks.format()).isEqualTo("blocks");
        assertThat(blocks.notes()).singleElement().asString().contains("--radix 10 --columns address");
        assertThat(read("4096\n4161\n8192\n").notes()).isEmpty();

        var numbered = read("direction,address\n1,0x40\n0,0x80\n");
        assertThat(numbered.brief()).isEqualTo("w40 r80");
        assertThat(numbered.notes()).last().asString().contains("--ops read=1,write=0");
    }

    @Test
    void skippedOperationsAreCounted() {
        assertThat(read("0x40 READ\n0x0 BOFF\nnone BOFF\n", with(DEFAULTS, "--ops skip=BOFF"))
                        .notes())
                .containsExactly("t: skipped 2 records that --ops says to skip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    time,master,op,address/1.5,7c,R,40/,,W,80                               | ``
                    address;arrival time;op;master id/40;1,5;nr;0x7c/80;#NUM!;nw;-          | ``
                    op addr len burst source delay stamp/nr 40 64 4 7c 0 1.5/nw 80          | ``
                    op address length burst master id delay arrival time/nr 40 1 1 7c 0 1.5/nw 80 | ``
                    op addr len burst type master delay time/nr 40 1 1 7c 0 1.5/nw 80       | ``
                    1.5 R 40 7c/- W 80                                       | --columns time,op,address,master
                    """)
    void mastersAndTimesComeFromTheirColumns(String lines, String options) {
        assertThat(read(lines.replace('/', '\n'), with(ALL_COLUMNS, options)).accesses())
                .containsExactly(new Access(0x40, false, 0x7c, 1.5), new Access(0x80, true, Masters.NONE, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    0x4005: R 0x40/0x400a: W 0x80        | ``                      | hex addresses in column 3
                    address,op,ip/40,R,4005/80,W,"400a"  | ``                      | hex addresses in column 1
                    R 16389 64/W 16394 128   | --columns op,pc,address --radix 10  | decimal addresses in column 3
                    2 4005/0 40/2 400a/1 80              | ``                      | ``
                    """)
    void pcsComeFromAColumnOrAFetch(String lines, String options, String description) {
        var source = Traces.source("t", lines.replace('/', '\n').getBytes(UTF_8));
        try (var reader = TraceReader.open(source, with(DEFAULTS.withPcs(), options))) {
            var batch = reader.newBatch();
            assertThat(reader.next(batch)).isTrue();
            assertThat(Arrays.copyOf(batch.pcs(), batch.size())).containsExactly(0x4005, 0x400a);
            assertThat(reader.layout()).isEqualTo(description);
        }
    }

    @Test
    void aMasterColumnLetsAPlainTraceBeFiltered() {
        assertThat(read("op,address,master\nR,40,78\nW,80,7a\n", DEFAULTS.withOnlyMasters(Masters.GPU))
                        .brief())
                .isEqualTo("w80");
    }

    @Test
    void aDiskRequestMayTouchAThousandLines() {
        String trace = "type,offset,size\nRead,0x0,1048576\n";
        assertThat(read(trace, ReadOptions.defaults(4096)).accesses()).hasSize(256);
        assertThat(read(trace).refusal()).contains("over the limit of 65,536 bytes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --columns op,adress              | not 'adress'
                    --columns op,size                | must name the address
                    --columns address,address        | names address twice
                    --radix 8                        | --radix is 2, 10 or 16
                    --ops R                          | --ops takes KIND=WORD
                    --ops read=a,write=A             | two meanings
                    --columns address --ops read=a   | needs an op
                    """)
    void badOptionsAreRefused(String options, String cause) {
        assertThatThrownBy(() -> with(DEFAULTS, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void eachOptionIsInTheFingerprint() {
        assertThat(List.of(
                        "", "--columns address", "--columns -,address", "--radix 10", "--ops read=a", "--ops skip=a"))
                .extracting(options -> with(DEFAULTS, options).fingerprint())
                .doesNotHaveDuplicates();
        assertThat(with(DEFAULTS, "--ops write=B,read=a --columns op,address,-").fingerprint())
                .isEqualTo(with(DEFAULTS, "--ops read=A,write=b --columns op,address")
                        .fingerprint());
    }

    /** The options with those that a command line spells. */
    static ReadOptions with(ReadOptions options, String flags) {
        List<String> words = List.of(flags.split(" "));
        String[] values = new String[3];
        List<String> names = List.of("--columns", "--radix", "--ops");
        for (int i = 0; i + 1 < words.size(); i += 2) {
            values[names.indexOf(words.get(i))] = words.get(i + 1);
        }
        return options.withLayout(Overrides.parse(values[0], values[1], values[2]));
    }
}
