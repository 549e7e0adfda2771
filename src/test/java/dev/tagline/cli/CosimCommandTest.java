package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Geometry;
import dev.tagline.cli.support.HardTraceFile;
import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosimCommandTest {
    private static final Geometry SMALL = new Geometry(8, 4, 16, 48);

    @TempDir
    Path folder;

    /** With 6 ways, `all` is every policy with Verilog but plru. The back-pressure is 25% unless it is given. */
    @Tag("slow")
    @ParameterizedTest(name = "{0} in {2} sets of {3}, {6}")
    @CsvSource(delimiter = '|', textBlock = """
            all      | 27 | 8 | 6  | 16   | 48 | --mshrs 4 --writeback-buffer 2 --memory-latency 9 --memory-interval 2
            plru,rand,lru,lfu,srrip,srrip-fp,brrip,drrip,lirs | 9 | 4 | 8 | 64 | 40 | --no-write-allocate --mshrs 5 --writeback-buffer 3 --back-pressure 50
            ship:by=master:signature=4 | 1 | 4 | 2 | 32 | 24 | --sector 8 --write-fetch partial --index xor --victim-in-flight detach --tag-latency 3 --data-latency 2 --mshrs 4
            lru,drrip,lirs | 3 | 4 | 4 | 128 | 40 | --sector 32 --write-fetch partial --index xor --no-write-allocate --memory-latency 20
            lfu-star | 1  | 1 | 1  | 1    | 64 | --write-through --mshrs 1 --writeback-buffer 1 --memory-latency 1 --memory-interval 1
            dip:psel=3:seed=9:skip=2,lru-k:admit=true | 2 | 4 | 6 | 1024 | 32 | --write-through --no-write-allocate --arrival trace --seed 5
            """)
    void agreesOnEveryCycle(String policies, int count, int sets, int ways, int line, int addressBits, String options) {
        Needs.tools(Tool.VERILATOR, Tool.CXX);
        Geometry geometry = new Geometry(sets, ways, line, addressBits);
        Path trace = HardTraceFile.write(folder, geometry, 5000);
        List<Map<String, String>> rows = run("cosim", geometry, "--format csv -p " + policies + " " + options, trace)
                .rows();
        assertThat(rows).hasSize(count).allSatisfy(row -> {
            assertThat(row).containsEntry("passed", "1");
            assertThat(Long.parseLong(row.get("cycles"))).isGreaterThan(5000);
        });
    }

    @Test
    void passesAnUntouchedFolderOnStandardInputWithTheCyclesOfClock() throws IOException {
        Needs.tools(Tool.VERILATOR, Tool.CXX);
        Path trace = HardTraceFile.write(folder, SMALL, 2000);
        // With no options, rtl writes another design: those of cosim are the ones that count.
        Run.tagline("rtl", "--out", folder.resolve("my rtl")).succeeded();
        String options = "-p srrip --back-pressure 30 --format csv";
        Run cosim = Run.withInput(
                Files.readAllBytes(trace), words("cosim", SMALL, options + " --rtl", folder.resolve("my rtl"), "-"));
        assertThat(cosim.column("cycles"))
                .isEqualTo(run("clock", SMALL, options, trace).column("cycles"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            no forwarding | if (written_q[age] &&  | if (1'b0 &&             | \\w+_o
            wrong data    | written[lane] ? data_q | written[lane] ? ~data_q | \\w+_data_o
            no clearing   | clearing_q <= 1'b1     | clearing_q <= 1'b0      | req_ready_o
            """)
    void catchesAPlantedFault(String name, String right, String wrong, String signal) throws IOException {
        Run run = cosimEdited(right, wrong);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("lru: mismatch in cycle -?\\d+.*: " + signal
                        + " is 0x\\w+ in the model and 0x\\w+ in the Verilog");
    }

    @Test
    void quotesTheErrorInVerilogThatDoesNotBuild() throws IOException {
        cosimEdited("assign req_ready_o = move;", "assign req_ready_o = ;")
                .isRefused("--rtl", "tagline_cache.sv", "syntax error");
    }

    @ParameterizedTest
    @CsvSource({
        "--size 6K, power of two",
        "-p rand:rng=libc, rng=lfsr",
        "-p opt, opt",
        "--line 2K, --line",
        "--rtl absent, absent"
    })
    void refusesWhatHasNoVerilog(String options, String named) {
        Run.tagline((Object[]) ("cosim " + options + " trace").split(" ")).isRefused(named);
    }

    @Test
    void refusesAnAddressWiderThanTheOneGiven() {
        Needs.tools(Tool.VERILATOR, Tool.CXX);
        run("cosim", SMALL, "--address-bits 40", HardTraceFile.write(folder, SMALL, 2000))
                .isRefused("--address-bits");
    }

    @Test
    void rtlWritesOneFileThatEveryToolReadsAlone() throws IOException {
        Needs.tools(Tool.VERILATOR, Needs.ICARUS, Tool.YOSYS);
        Path out = folder.resolve("new/my rtl");
        run("rtl", SMALL, "-p lirs:ghosts=5 --mshrs 3 --out", out).succeeded();
        String file = "tagline_cache.sv";
        assertThat(Files.readString(out.resolve(file)))
                .containsPattern("POLICY += \"lirs\"")
                .containsPattern("GHOSTS += 5,");
        assertThat(Tool.VERILATOR.attempt(out, List.of("--lint-only", "-Wall", file)))
                .satisfies(lint -> assertThat(lint.status()).as(lint.output()).isZero());
        assertThat(Needs.ICARUS.run(out, List.of("-g2012", file))).isEmpty();
        String script = "read_verilog -sv " + file
                + "; hierarchy -check -top tagline_cache; proc; flatten; check -assert; select -assert-none t:$*latch*";
        assertThat(Tool.YOSYS.run(out, List.of("-q", "-p", script))).isEmpty();
    }

    @Test
    void rtlRefusesSeveralPoliciesAndAFileInTheWay() throws IOException {
        Run.tagline("rtl", "-p", "lru,lfu", "--out", folder).isRefused("one policy");
        Run.tagline("rtl", "--out", Files.writeString(folder.resolve("file"), ""))
                .isRefused("file");
        Run.tagline("rtl").isRefused("--out");
    }

    private Run cosimEdited(String right, String wrong) throws IOException {
        Needs.tools(Tool.VERILATOR, Tool.CXX);
        run("rtl", SMALL, "--out", folder).succeeded();
        Path file = folder.resolve("tagline_cache.sv");
        String verilog = Files.readString(file);
        assertThat(verilog).containsOnlyOnce(right);
        Files.writeString(file, verilog.replace(right, wrong));
        return run("cosim", SMALL, "-p lru --rtl", folder, HardTraceFile.write(folder, SMALL, 2000));
    }

    private static Run run(String command, Geometry geometry, String options, Object... more) {
        return Run.tagline(words(command, geometry, options, more));
    }

    private static Object[] words(String command, Geometry geometry, String options, Object... more) {
        String start = "%s --size %s --ways %s --line %s %s"
                .formatted(command, geometry.sizeBytes(), geometry.ways(), geometry.lineBytes(), options);
        return Stream.concat(Stream.of(start.split(" ")), Stream.of(more)).toArray();
    }
}
