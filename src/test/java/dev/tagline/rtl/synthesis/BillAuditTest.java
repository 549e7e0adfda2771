package dev.tagline.rtl.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.pipeline.Timing;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The state that Yosys finds for a policy in the whole cache's Verilog is the state that the Java bills. */
class BillAuditTest {
    @TempDir
    Path folder;

    static Stream<Arguments> caches() {
        return Stream.of(
                        in(Geometry.of(4 << 20, 64, 32), "default"),
                        in(new Geometry(8, 4, 8, 20), "all"),
                        in(new Geometry(2, 1, 8, 20), "fbr,hawkeye:by=pc:signature=1,mockingjay:by=master"),
                        in(new Geometry(4, 1, 8, 20), "fifo,dip:psel=32,2q-full,lru-k:k=1:ghosts=0"),
                        in(new Geometry(1, 5, 8, 64), "window-lfu:window=8,lru-k:k=4:admit=true,lirs:hir=4:ghosts=0"))
                .flatMap(caches -> caches);
    }

    @ParameterizedTest(name = "{0} in {1}")
    @MethodSource("caches")
    void findsTheBilledBitsAndNoLatch(PolicySpec policy, Geometry geometry) throws IOException {
        Needs.tools(Tool.YOSYS);
        Yosys yosys = Yosys.onCache(
                folder, new Hardware(policy, geometry, WritePolicy.DEFAULT, Organisation.PLAIN, Timing.DEFAULT));

        String log = yosys.run(List.of(
                "proc -noopt",
                "select -assert-none t:$*latch* t:$sr",
                // Pipeline latches are not billed.
                "delete *tagline_stage*/t:$*ff* *tagline_table_ram*/t:$*ff*",
                "flatten",
                Census.command("state.json", Census.POLICY_MEMORIES + " c:$flatten\\policy.*")));

        assertThat(log.lines()).noneMatch(line -> line.contains("Warning:") && !line.contains("Selection"));
        Census state = Census.read(yosys.folder().resolve("state.json"));
        assertThat(state.memoryBits() + state.flipFlops())
                .isEqualTo(policy.bill(geometry).policyBits());
    }

    @ParameterizedTest(name = "{0} with {1}-byte sectors")
    @CsvSource({"lru, 8", "drrip, 32", "lirs, 1"})
    void findsTheBilledTagBitsWithSectorsAndAHashedIndex(String policy, int sectorBytes) throws IOException {
        Needs.tools(Tool.YOSYS);
        Hardware hardware = new Hardware(
                Catalogue.builtIn().parse(policy),
                new Geometry(8, 4, 32, 20),
                WritePolicy.DEFAULT,
                new Organisation(sectorBytes, true, true),
                new Timing(2, 1, 1, 1, 3, 2, true));
        Yosys yosys = Yosys.onCache(folder, hardware);

        yosys.run(List.of(
                "proc -noopt",
                "flatten",
                Census.command("tags.json", "m:tag_ram.*"),
                Census.command("state.json", Census.POLICY_MEMORIES + " c:$flatten\\policy.*")));

        Census state = Census.read(yosys.folder().resolve("state.json"));
        assertThat(state.memoryBits() + state.flipFlops())
                .isEqualTo(hardware.bill().policyBits());
        assertThat(Census.read(yosys.folder().resolve("tags.json")).memoryBits())
                .isEqualTo(hardware.bill().tagBits());
    }

    private static Stream<Arguments> in(Geometry geometry, String policies) {
        return Catalogue.builtIn().parseList(List.of(policies.split(","))).stream()
                .filter(policy -> !policy.isBound())
                .map(policy -> arguments(policy, geometry));
    }
}
