package dev.tagline.levels;

import java.util.List;
import java.util.Random;

/** A small cache with any of the options. */
record RandomCache(
        String policy,
        int sets,
        int ways,
        int line,
        int sector,
        boolean partial,
        boolean xor,
        boolean through,
        boolean allocates,
        String prefetch,
        int distance,
        boolean classifies) {
    static RandomCache draw(Random dice, String... policies) {
        String policy = policies[dice.nextInt(policies.length)];
        boolean isWide = dice.nextInt(3) == 0;
        boolean xor = dice.nextBoolean();
        int line = 4 << dice.nextInt(5);
        int most = isWide ? 2 : 4;
        return new RandomCache(
                policy,
                xor ? 1 << dice.nextInt(most) : 1 + dice.nextInt(most + 1),
                isWide ? 65 + dice.nextInt(10) : 1 + dice.nextInt(6),
                line,
                dice.nextBoolean() ? line : Math.max(1, line >> dice.nextInt(7)),
                dice.nextBoolean(),
                xor,
                dice.nextInt(4) == 0,
                dice.nextInt(4) > 0,
                policy.startsWith("opt") || dice.nextBoolean()
                        ? "none"
                        : List.of("always", "miss", "tagged", "tagged").get(dice.nextInt(4)),
                1 + dice.nextInt(3),
                dice.nextBoolean());
    }

    RandomCache withPolicy(String other) {
        return new RandomCache(
                other, sets, ways, line, sector, partial, xor, through, allocates, prefetch, distance, classifies);
    }

    /** As the value of {@code --l1}. */
    String text() {
        return sets * ways * line + ",policy=" + policy + ",ways=" + (sets == 1 ? "full" : ways) + ",line=" + line
                + ",sector=" + sector + ",prefetch=" + prefetch + ",prefetch-distance=" + distance
                + (partial ? ",write-fetch=partial" : "") + (xor ? ",index=xor" : "")
                + (through ? ",write-through" : "") + (allocates ? "" : ",no-write-allocate")
                + (classifies ? ",classify" : "");
    }
}
