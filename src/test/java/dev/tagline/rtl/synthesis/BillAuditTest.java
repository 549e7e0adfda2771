package dev.tagline.rtl.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.rtl.PolicyParameters;
import dev.tagline.rtl.VerilogFiles;
import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The state that Yosys finds for a policy in the whole cache's Verilog is the state that the Java bills. */
class BillAuditTest {
    private static final Pattern MEMORY_BITS = Pattern.compile("Number of memory bits: +(\\d+)");

    /** A line of {@code stat -width}: a kind of flip-flop, its width, and how many there are. */
    private static final Pattern FLIP_FLOPS = Pattern.compile("\\$\\w*ff\\w*_(\\d+) +(\\d+)");

    @TempDir
    Path folder;

    static Stream<Arguments> caches() {
        return Stream.of(
                        in(Geometry.of(4 << 20, 64, 32), "default"),
                        in(new Geometry(8, 4, 8, 20), "all"),
                        in(new Geometry(4, 1, 8, 20), "fifo,dip:psel=32,2q-full,lru-k:k=1:ghosts=0"),
                        in(new Geometry(1, 5, 8, 64), "window-lfu:window=8,lru-k:k=4:admit=true,lirs:hir=4:ghosts=0"))
                .flatMap(caches -> caches);
    }

    @ParameterizedTest(name = "{0} in {1}")
    @MethodSource("caches")
    void findsTheBilledBitsAndNoLatch(PolicySpec policy, Geometry geometry) throws IOException {
        Needs.tools(Tool.YOSYS);
        Map<String, String> parameters = PolicyParameters.of(policy, geometry);
        parameters.remove("TAG_BITS");
        parameters.put("LINE_BYTES", Integer.toString(geometry.lineBytes()));
        parameters.put("ADDRESS_BITS", Integer.toString(geometry.addressBits()));

        String log = new Yosys(folder, VerilogFiles.writeVerilog("", folder), "tagline_cache")
                .run(
                        parameters,
                        List.of(
                                "proc -noopt",
                                "select -assert-none t:$*latch* t:$sr",
                                "flatten",
                                "tee -o ram.txt stat m:policy_ram.*",
                                "tee -o logic.txt stat -width m:policy.* c:$flatten\\policy.*"));

        assertThat(log.lines()).noneMatch(line -> line.contains("Warning:"));
        String logic = Files.readString(folder.resolve("logic.txt"));
        long found = memoryBits(Files.readString(folder.resolve("ram.txt"))) + memoryBits(logic) + flipFlops(logic);
        assertThat(found).isEqualTo(policy.bill(geometry).policyBits());
    }

    private static long memoryBits(String statistics) {
        return MEMORY_BITS
                .matcher(statistics)
                .results()
                .mapToLong(line -> Long.parseLong(line.group(1)))
                .sum();
    }

    private static long flipFlops(String statistics) {
        return FLIP_FLOPS
                .matcher(statistics)
                .results()
                .mapToLong(line -> Long.parseLong(line.group(1)) * Long.parseLong(line.group(2)))
                .sum();
    }

    private static Stream<Arguments> in(Geometry geometry, String policies) {
        return Catalogue.builtIn().parseList(List.of(policies.split(","))).stream()
                .filter(policy -> !policy.isBound())
                .map(policy -> arguments(policy, geometry));
    }
}
