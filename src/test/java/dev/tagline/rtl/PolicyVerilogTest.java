package dev.tagline.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The policies' Verilog at the ends of each key's range, where fields vanish and counters saturate. */
class PolicyVerilogTest {
    private static final int ACCESSES = 1_000;

    @TempDir
    Path folder;

    static Stream<PolicyBench> corners() {
        return Stream.of(
                        in(4, 1, "rand,fifo,plru,dip,drrip,lfu-star,lfu-aging,window-lfu,2q,2q-full:ghosts=2,lru-k"),
                        in(1, 64, "rand,fifo,plru"),
                        in(1, 5, "rand:seed=4294967295:skip=7,fifo,mru,lip,bip:throttle=0,nru,srrip-fp:m=8"),
                        in(8, 3, "dip:psel=2:period=5:throttle=1,drrip:psel=32:period=4:m=1,brrip:throttle=16"),
                        in(1, 3, "lfu:bits=2,lfu-aging:bits=2:limit=3,lfu-star-aging:bits=3:limit=2"),
                        in(1, 2, "lfu-aging:bits=32:limit=4294967295,lirs"),
                        in(1, 5, "window-lfu:window=1,window-lfu:window=7,2q:in=0,2q:in=4"),
                        in(1, 4, "2q-full:ghosts=0,2q-full:ghosts=1,2q-full:in=3:ghosts=7"),
                        in(1, 5, "lru-k:k=1:crp=0,lru-k:k=4:bits=4:crp=4,lru-k:bits=2:ghosts=0,lru-k:k=3:bits=16"),
                        in(1, 3, "lru-k:admit=true:bits=4,lru-k:admit=true:k=1,lru-k:admit=true:k=3:ghosts=9"),
                        in(1, 6, "lirs:ghosts=0,lirs:hir=5:ghosts=1,lirs:hir=3:ghosts=4,lirs:hir=2:ghosts=0"),
                        in(1, 1, "fbr,rrip:m=1:read-hit=down,ship:by=master:signature=1:counter=1:m=1"),
                        in(1, 5, "fbr:new=0:old=5:bits=2:limit=2,fbr:new=4:old=1,fbr:new=2:old=3:bits=32"),
                        in(2, 3, "rrip:m=8:read-fill=0:write-fill=255:read-hit=keep:write-hit=200,rrip:write-hit=down"),
                        in(
                                2,
                                3,
                                "ship:region=0:signature=3,ship:by=pc:signature=5:counter=8,ship:region=63:signature=1"),
                        in(4, 1, "tagline"),
                        in(4, 3, "tagline"),
                        in(1, 17, "tagline"),
                        in(1, 1, "hawkeye:signature=1:counter=1,mockingjay:by=master:signature=1"),
                        in(
                                4,
                                3,
                                "hawkeye:by=pc:signature=4:sampled=1:counter=2,mockingjay:region=6:signature=5:sampled=1"),
                        in(2, 4, "hawkeye:region=8:signature=6,mockingjay:by=pc:signature=6:sampled=12"))
                .flatMap(benches -> benches);
    }

    @ParameterizedTest
    @MethodSource("corners")
    void fillsTheWaysThatTheJavaFills(PolicyBench corner) throws IOException {
        Needs.tools(Needs.ICARUS, Needs.VVP);
        corner.assertSameFills(ACCESSES, folder);
    }

    @ParameterizedTest
    @MethodSource("corners")
    void isCleanUnderLint(PolicyBench corner) throws IOException {
        Needs.tools(Tool.VERILATOR);
        List<String> arguments = new ArrayList<>(List.of("--lint-only", "-Wall", "--top-module", "tagline_policy"));
        PolicyParameters.of(corner.policy(), corner.geometry())
                .forEach((name, value) -> arguments.add("-G" + name + "=" + value));
        arguments.addAll(VerilogFiles.writeVerilog("policy/", folder));
        assertThat(Tool.VERILATOR.run(folder, arguments)).doesNotContain("%Warning");
    }

    private static Stream<PolicyBench> in(int sets, int ways, String policies) {
        List<PolicySpec> specs = Catalogue.builtIn().parseList(List.of(policies.split(",")));
        return specs.stream().map(policy -> new PolicyBench(policy, new Geometry(sets, ways, 64, 20)));
    }
}
