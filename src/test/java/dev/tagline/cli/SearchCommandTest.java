package dev.tagline.cli;

import static dev.tagline.cli.Run.tagline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
    @TempDir
    static Path folder;

    private static Path scans;
    private static Path loop;

    /** Written lines are never used again, and a read line often is: a case for rrip's write keys. */
    @BeforeAll
    static void writeTraces() throws IOException {
        Random dice = new Random(1);
        scans = Files.write(
                folder.resolve("scans.din"),
                IntStream.range(0, 4000)
                        .mapToObj(i -> dice.nextBoolean()
                                ? "1 " + Integer.toHexString(0xA0000 + 64 * i)
                                : "0 " + Integer.toHexString(0xC00 + 64 * dice.nextInt(56)))
                        .toList());
        loop = folder.resolve("loop.txt");
        tagline("generate", "loop", "--blocks", 80, "--count", 2000, "-o", loop).succeeded();
    }

    private static Run run(String command, Object... more) {
        List<Object> words = new ArrayList<>(List.of(command, "--size", "4K", "--ways", 8, "--format", "csv"));
        words.addAll(List.of(more));
        return tagline(words.toArray());
    }

    @Test
    void theFrontIsThatOfReplayingEveryCombination() {
        String policies = "rrip:m=1..3:write-fill=0|1:write-hit=0|keep,lru,fifo";
        var all = new ArrayList<>(run("replay", "-p", policies, scans).rows());
        all.sort(Comparator.<Map<String, String>, String>comparing(row -> row.get("hit_rate"))
                .reversed()
                .thenComparing(row -> Long.valueOf(row.get("policy_bits"))));
        List<String> front = new ArrayList<>();
        long fewest = 2 * 64 + 1;
        for (var row : all) {
            if (Long.parseLong(row.get("policy_bits")) < fewest) {
                fewest = Long.parseLong(row.get("policy_bits"));
                front.add(fewest + " " + row.get("hit_rate"));
            }
        }

        assertThat(all).hasSize(14);
        assertThat(run("search", "--budget", "2/line", "-p", policies, scans).rows())
                .map(row -> row.get("policy_bits") + " " + row.get("train_hit_rate"))
                .isEqualTo(front);
    }

    @Test
    void tuningFindsKeysThatBeatTheDefaultsAndReplayAgrees() {
        var best = run("search", "-p", "rrip", "--steps", 60, scans).rows().get(0);
        var rates = run("replay", "-p", best.get("policy") + ",rrip,lru,opt", scans).column("hit_rate").stream()
                .map(Double::valueOf)
                .toList();

        assertThat(Double.valueOf(best.get("train_hit_rate")))
                .isEqualTo(rates.get(0))
                .isGreaterThan(rates.get(1));
        assertThat(Double.valueOf(best.get("gap_closed")))
                .isCloseTo((rates.get(0) - rates.get(2)) / (rates.get(3) - rates.get(2)), within(1e-6));
    }

    @Test
    void neitherTestTracesNorThreadsSteerIt() {
        Run alone = run("search", "-p", "lru,bip,srrip", "--steps", 12, "--threads", 1, scans);
        Run tested = run("search", "-p", "lru,bip,srrip", "--steps", 12, "--threads", 3, scans, "--test", loop, loop);

        assertThat(tested.column("policy")).isEqualTo(alone.column("policy"));
        assertThat(alone.column("test_hit_rate")).containsOnly("");
        assertThat(tested.column("test_hit_rate"))
                .isEqualTo(run("replay", "-p", String.join(",", tested.column("policy")), loop)
                        .column("hit_rate"));
    }

    @Test
    void aPolicyOverTheBudgetIsShrunkAndTrafficCanBeTheObjective() {
        Run found = run("search", "-p", "lfu", "--budget", 300, "--steps", 0, "--objective", "traffic", scans);

        assertThat(found.column("policy")).containsExactly("lfu:bits=4");
        var replayed = run("replay", "-p", "lfu:bits=4", scans).rows().get(0);
        double bytes = Double.parseDouble(replayed.get("memory_read_bytes"))
                + Double.parseDouble(replayed.get("memory_write_bytes"));
        assertThat(Double.valueOf(found.column("train_bytes_per_access").get(0)))
                .isEqualTo(bytes / 4000);
    }

    @Test
    void whatCannotBeSearchedIsRefused() {
        run("search", "--budget", "0", "-p", "lru", scans).isRefused("no policy fits");
        run("search", "--budget", "5/way", scans).isRefused("--budget", "2.5/line");
        run("search", "-").isRefused("only once");
        run("search", "--test", loop, scans).isRefused("before --test");
        run("search", "-p", "ship:by=pc", loop).isRefused("needs PCs");
        run("search", "-p", "lru,rrip:depth=1..2", scans).isRefused("depth");
        run("search", "--html", loop, scans, "--test", loop).isRefused("would replace");
        run("replay", "-p", "rand:seed=1..4000000000", scans).isRefused("limit of 100,000");
        run("replay", "-p", "srrip:m=3..2", scans).isRefused("range");
    }
}
