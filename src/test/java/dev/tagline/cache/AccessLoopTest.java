package dev.tagline.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tagline.catalogue.Catalogue;
import dev.tagline.register.Bits;
import dev.tagline.register.host.Vectors;
import dev.tagline.trace.Batch;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AccessLoopTest {
    @Property(seed = "1", tries = 60)
    void guessingAheadByWordsChangesNoOutcome(@ForAll long seed) {
        compare(new Random(seed), false);
    }

    @Property(seed = "2", tries = 60)
    void guessingAheadByVectorsChangesNoOutcome(@ForAll long seed) {
        assumeTrue(Vectors.load() || System.getenv("CI") != null, "this JVM has no Vector API");
        compare(new Random(seed), true);
    }

    /** Repeats of the last line, the tag 0, and so many tags that hashes collide, make guesses wrong in every way. */
    private static void compare(Random dice, boolean byVector) {
        var geometry = new Geometry(1 + dice.nextInt(3), 1 + dice.nextInt(64), 4, dice.nextBoolean() ? 64 : 30);
        var writes = new WritePolicy(false, dice.nextBoolean());
        var policy =
                Catalogue.builtIn().parse(List.of("lru", "lfu-star", "rand").get(dice.nextInt(3)));
        long[] lines = dice.longs(2L * geometry.sets() * geometry.ways())
                .map(line -> line & Bits.low(geometry.addressBits()))
                .toArray();
        lines[0] = 0;
        Batch batch = new Batch();
        int line = 0;
        for (int i = 0; i < 1000; i++) {
            line = dice.nextInt(3) == 0 ? line : dice.nextInt(lines.length);
            batch.add(lines[line], dice.nextBoolean(), 0, 0);
        }

        var log = new OutcomeLog(false);
        log.reserve(batch.size());
        try (var looped = new Cache(geometry, writes, policy);
                var stepped = new Cache(geometry, writes, policy)) {
            AccessLoop.of(looped, 0, byVector).run(batch, log, 0, batch.size());
            int[] wanted = IntStream.range(0, batch.size())
                    .map(i -> stepped.access(batch.addresses()[i], batch.writes()[i]))
                    .toArray();

            assertThat(IntStream.range(0, batch.size()).map(log::get).toArray()).isEqualTo(wanted);
        }
    }
}
