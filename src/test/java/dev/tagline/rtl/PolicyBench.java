package dev.tagline.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.policy.reference.Access;
import dev.tagline.register.Bits;
import dev.tagline.rtl.tool.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Plays the same accesses to a policy's Verilog, alone under Icarus, and to its Java. */
record PolicyBench(PolicySpec policy, Geometry geometry) {
    private static final String BENCH = "policy_bench.sv";

    void assertSameFills(int accesses, Path folder) throws IOException {
        Random dice = new Random(1);
        List<Access> requests = LongStream.of(addresses(accesses))
                .mapToObj(address -> Access.random(address, dice))
                .toList();
        List<String> verilog = verilogFills(requests, folder);
        List<String> java = javaFills(requests);
        assertThat(verilog).hasSameSizeAs(java);
        for (int i = 0; i < accesses; i++) {
            assertThat(verilog.get(i))
                    .as("way filled and bypass at access %d of %s in %s", i, policy, geometry)
                    .isEqualTo(java.get(i));
        }
    }

    /** Phases of loops and of skewed draws, over pools from smaller than a set to larger than its ghosts. */
    private long[] addresses(int count) {
        Random random = new Random(count);
        int ways = geometry.ways();
        long[] tags = LongStream.generate(() -> random.nextLong() & Bits.low(geometry.tagBits()))
                .limit(6L * ways + 4)
                .toArray();
        long[] addresses = new long[count];
        int[] turns = new int[geometry.sets()];
        for (int i = 0; i < count; ) {
            int first = random.nextInt(ways + 2);
            int pool = 1 + random.nextInt(random.nextBoolean() ? 2 * ways : tags.length - first);
            boolean loop = random.nextInt(3) == 0;
            for (int end = Math.min(count, i + 1 + random.nextInt(4 * ways * geometry.sets())); i < end; i++) {
                int set = random.nextInt(geometry.sets());
                int pick = loop ? turns[set]++ % pool : random.nextInt(1 + random.nextInt(pool));
                addresses[i] = geometry.address(set, tags[first + pick]);
            }
        }
        return addresses;
    }

    private List<String> javaFills(List<Access> requests) {
        List<String> fills = new ArrayList<>();
        try (Cache cache = new Cache(geometry, WritePolicy.DEFAULT, policy)) {
            for (Access request : requests) {
                long address = request.address();
                boolean hit = wayOf(cache, address) >= 0;
                request.playTo(cache);
                int way = wayOf(cache, address);
                fills.add(hit ? "0 0" : way < 0 ? "0 1" : Long.toHexString(1L << way) + " 0");
            }
        }
        return fills;
    }

    private int wayOf(Cache cache, long address) {
        return cache.tags().find(geometry.set(address), geometry.tag(address));
    }

    private List<String> verilogFills(List<Access> requests, Path folder) throws IOException {
        Files.write(
                folder.resolve("accesses.hex"),
                requests.stream()
                        .map(request -> "%x %x %x %x"
                                .formatted(request.address(), request.kind(), request.master(), request.pc()))
                        .toList());
        try (InputStream bench = PolicyBench.class.getResourceAsStream(BENCH)) {
            Files.write(folder.resolve(BENCH), bench.readAllBytes());
        }
        List<String> arguments = new ArrayList<>(List.of("-g2012", "-o", "bench.vvp", "-s", "policy_bench", BENCH));
        PolicyParameters.of(policy, geometry)
                .forEach((name, value) -> arguments.add("-Ppolicy_bench." + name + "=" + value));
        arguments.addAll(VerilogFiles.writeVerilog("policy/", folder));
        assertThat(Needs.ICARUS.run(folder, arguments)).as("Icarus's warnings").isEmpty();
        return Needs.VVP.run(folder, List.of("bench.vvp")).lines().toList();
    }
}
