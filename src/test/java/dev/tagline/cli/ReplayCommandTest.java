package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.WritePolicy;
import dev.tagline.policy.reference.ReferenceCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    private static final String SAMPLE = "traces/openarena-1m.txt.zst";

    /** In one set of two ways under LRU: miss, miss, hit, miss that writes 0x40 back, hit. */
    private static final String FIVE = """
            nr 0x00 64 4 0x7a 0 0 0 0
            nw 0x40 64 4 0x78 0 0 0 0
            nr 0x00 64 4 0x7a 0 0 0 0
            nr 0x80 64 4 0x7a 0 0 0 0
            nw 0x80 64 4 0x78 0 0 0 0
            """;

    @TempDir
    Path folder;

    /** Dinero IV gives the same hits for lru; the libc rows are those of the course simulator. */
    @Test
    void theSampleGivesTheCountsOfOtherSimulators() {
        Run run = Run.tagline("replay", "-p", "course", "--format", "csv", SAMPLE);
        assertThat(run.column("hits"))
                .containsExactly("501694", "526046", "219830", "491953", "524399", "226562", "482214", "337465");
    }

    @Test
    void threadsNeverChangeAResult() throws IOException {
        Path other = save("other.txt", FIVE);
        var outputs = Stream.of(1, 2, 7)
                .map(threads -> Run.tagline(
                                "replay",
                                "-p",
                                "drrip,lirs",
                                "--limit",
                                700_001,
                                "--threads",
                                threads,
                                "--format",
                                "csv",
                                SAMPLE,
                                other,
                                SAMPLE)
                        .succeeded()
                        .out());
        assertThat(outputs.distinct())
                .singleElement()
                .asString()
                .hasLineCount(7)
                .contains(",700001,");
    }

    @Test
    void countsTrafficInEachWritePolicy() throws IOException {
        assertThat(five().rows().get(0))
                .containsAllEntriesOf(Map.of(
                        "accesses",
                        "5",
                        "read_hits",
                        "1",
                        "write_hits",
                        "1",
                        "writebacks",
                        "1",
                        "hit_rate",
                        "0.40000000",
                        "memory_read_bytes",
                        "192",
                        "memory_write_bytes",
                        "64"));
        assertThat(five("--write-through").rows().get(0))
                .containsAllEntriesOf(Map.of("writebacks", "0", "memory_write_bytes", "128"));
        assertThat(five("--no-write-allocate").rows().get(0))
                .containsAllEntriesOf(Map.of("bypasses", "1", "memory_read_bytes", "128", "memory_write_bytes", "64"));
    }

    @Test
    void warmupFillsTheCacheButIsNotCounted() throws IOException {
        assertThat(five("--warmup", 2, "--limit", 4).rows().get(0))
                .containsAllEntriesOf(Map.of("accesses", "2", "hits", "1", "writebacks", "1"));
        five("--warmup", 5).isRefused("--warmup 5", "5 accesses");
    }

    @Test
    void splitsTheCountsByMaster() throws IOException {
        Run run = five("--by-master");
        assertThat(run.column("master")).containsExactly("0x78", "0x7a");
        assertThat(run.column("accesses")).containsExactly("2", "3");
        assertThat(run.column("writebacks")).containsExactly("0", "1");
    }

    @Test
    void aLateWideAddressWidensTheTagsAndLosesNothing() throws IOException {
        var model = new ReferenceCache(Geometry.of(1024, 64, 4), WritePolicy.DEFAULT, "lirs");
        var dice = new Random(1);
        var text = new StringBuilder();
        long hits = 0;
        for (int i = 0; i < 400_000; i++) {
            long address = 64L * dice.nextInt(40) + (i > 390_000 && dice.nextInt(9) == 0 ? 1L << 63 : 0);
            text.append("0 ").append(Long.toHexString(address)).append('\n');
            hits += model.access(address, false) == Outcome.HIT ? 1 : 0;
        }
        Path trace = save("wide.din", text.toString());
        Run run = Run.tagline("replay", "--size", "1K", "--ways", 4, "-p", "lirs", "--format", "csv", trace);
        Run bill =
                Run.tagline("cost", "--size", "1K", "--ways", 4, "-p", "lirs", "--format", "csv", "--address-bits", 64);
        assertThat(run.column("hits")).containsExactly(Long.toString(hits));
        assertThat(run.column("policy_bits")).isEqualTo(bill.column("policy_bits"));
        assertThat(run.err()).contains("64-bit addresses", "widened");
        Run.tagline("replay", "--address-bits", 48, trace).isRefused("--address-bits is 48", "0x8000", "wide.din");
    }

    @Test
    void theTableMarksTheBestPolicy() throws IOException {
        Run run = Run.tagline("replay", "--size", 128, "--ways", 2, "-p", "lru,mru", save("t", FIVE + "nr 0\n"));
        assertThat(run.succeeded().out())
                .contains("game format, 6 accesses")
                .containsPattern("lru +50.00% \\* +0.00")
                .containsPattern("mru +33.33% +-16.67");
    }

    @Test
    void severalTracesGoAcrossWithTheirMean() throws IOException {
        Run run = Run.tagline("replay", "--size", 128, "--ways", 2, "-p", "lru", save("a", FIVE), save("b", "nr 0\n"));
        assertThat(run.succeeded().out())
                .containsPattern("policy +a +b +mean")
                .containsPattern("lru +40.00% +0.00% +20.00%");
    }

    @Test
    void jsonHasTheFieldsOfCsv() throws IOException {
        Map<String, String> row = five().rows().get(0);
        var object = JsonParser.parseString(five("--format", "json").out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(object.keySet()).containsExactlyElementsOf(row.keySet());
        assertThat(object.get("hits").getAsJsonPrimitive().isNumber()).isTrue();
        assertThat(object.get("hit_rate").getAsString()).isEqualTo(row.get("hit_rate"));
    }

    @Test
    void aPresetLeavesOutWhatTheGeometryRulesOut() throws IOException {
        Run run = Run.tagline("replay", "--size", 128, "--ways", 1, "--format", "csv", save("t", FIVE));
        assertThat(run.column("policy")).containsExactly("rand", "lru", "lfu", "srrip", "srrip-fp", "brrip");
        assertThat(run.err()).contains("left out policy drrip", "left out policy lirs");
    }

    @Test
    void namesIgnoreCaseAndHaveAliases() throws IOException {
        Run run = Run.tagline("replay", "-p", "SRRIP_FP:M=2, fru,LFU*", "--format", "csv", save("t", FIVE));
        assertThat(run.column("policy")).containsExactly("srrip-fp:m=2", "lfu", "lfu-star");
    }

    @ParameterizedTest
    @CsvSource({
        "-p srip, srrip-fp",
        "-p srrip:bits=2, its keys are m",
        "-p srrip:m, key=value",
        "-p srrip:m=2:m=3, twice",
        "-p srrip:m=9, from 1 to 8",
        "-p rand:rng=dice, lfsr or libc",
        "-p rand:rng=libc:seed=2147483648, 2147483647",
        "-p lfu-aging:bits=2, limit",
        "-p opt:m=1, bypass",
        "-p plru --ways 12 --size 3M, power of two",
        "-p drrip --size 2K, 4 sets",
        "--ways 65, --ways",
        "--line 48, power of two",
        "--size 1000, multiple",
        "--size 4X, --size",
        "--size 4096G, 2^26",
        "--size 4G --ways 2 -p lirs:ghosts=1024 -p lru-k:ghosts=1024:k=4 -p window-lfu:window=1024 --address-bits 64, memory",
        "--threads 0, --threads",
        "--format xml, json",
        "--siz 4M, --siz",
        "absent.txt, absent.txt",
        "- -, only once"
    })
    void refusesBadUsageByName(String words, String named) {
        Run.tagline((Object[]) ("replay " + SAMPLE + " " + words).split(" ")).isRefused(named);
    }

    private Run five(Object... more) throws IOException {
        var usual =
                Stream.of("replay", "--size", 128, "--ways", 2, "-p", "lru", "--format", "csv", save("five.txt", FIVE));
        return Run.tagline(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
