package dev.tagline.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.trace.Purpose;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the papers say of one set of four ways. */
class TextbookTest {
    private Cache cache;

    @AfterEach
    void close() {
        cache.close();
    }

    @Test
    void lruNeverHitsInALoopOneLineTooLong() {
        use("lru");
        assertThat(hitsOfLoop(0, 5, 1000)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lirs:hir=1", "lip"})
    void keepingThreeOfSixLinesHitsThreeTimesARound(String policy) {
        use(policy);
        assertThat(hitsOfLoop(0, 6, 1000)).isEqualTo(2997);
    }

    @Test
    void lipNeverAdaptsToANewLoop() {
        use("lip");
        hitsOfLoop(0, 6, 1000);
        assertThat(hitsOfLoop(100, 6, 1000)).isZero();
    }

    @Test
    void bipAdaptsToANewLoop() {
        use("bip");
        hitsOfLoop(0, 6, 1000);
        assertThat(hitsOfLoop(100, 6, 1000) / 6000.0).isBetween(0.45, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"lirs, 2", "2q, 2", "lru, 0"})
    void hotLinesThatSurviveAScan(String policy, int survivors) {
        use(policy);
        hitsOfLoop(0, 2, 10);
        hitsOfLoop(100, 50, 1);
        assertThat(hitsOfLoop(0, 2, 1)).isEqualTo(survivors);
    }

    @ParameterizedTest
    @CsvSource({"lirs:ghosts=0, 0", "lru, 297"})
    void deadLirLinesKeepOutALoopThatLruHolds(String policy, int hits) {
        use(policy);
        hitsOfLoop(0, 3, 10);
        assertThat(hitsOfLoop(100, 3, 100)).isEqualTo(hits);
    }

    /** One instruction loops over two lines, and another streams six new lines past them in every round. */
    @ParameterizedTest
    @CsvSource({"lru, 0", "ship:by=pc, 200", "hawkeye:by=pc, 200", "mockingjay:by=pc, 200"})
    void aLearningPolicyTellsAStreamByItsPc(String policy, int hitsOfLastRounds) {
        use(policy);
        int hits = 0;
        for (int round = 0; round < 200; round++) {
            cache.present(Purpose.READ, 0, 0x400);
            // Unlike the other two, ship learns only from real hits, so the first round gives it some.
            int loopHits = hitsOfLoop(0, 2, round == 0 ? 2 : 1);
            hits += round < 100 ? 0 : loopHits;
            cache.present(Purpose.READ, 0, 0x480);
            hitsOfLoop(10 + 6 * round, 6, 1);
        }
        assertThat(hits).isEqualTo(hitsOfLastRounds);
    }

    @ParameterizedTest
    @CsvSource({"fbr:new=1:old=3, 0", "lfu, 1"})
    void aBurstOfHitsEarnsNothingUnderFbr(String policy, int survivors) {
        use(policy);
        hitsOfLoop(0, 1, 5);
        hitsOfLoop(100, 50, 1);
        assertThat(hitsOfLoop(0, 1, 1)).isEqualTo(survivors);
    }

    private void use(String policy) {
        cache = new Cache(
                Geometry.of(256, 64, 4),
                WritePolicy.DEFAULT,
                Catalogue.builtIn().parse(policy));
    }

    private int hitsOfLoop(int firstLine, int lines, int rounds) {
        int hits = 0;
        for (int i = 0; i < lines * rounds; i++) {
            hits += cache.access(64L * (firstLine + i % lines), 0) == Outcome.HIT ? 1 : 0;
        }
        return hits;
    }
}
