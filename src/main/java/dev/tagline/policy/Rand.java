package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;

/** Random replacement: keeps nothing about lines, and draws a victim. */
final class Rand implements Policy {
    private final Generator generator;
    private final int ways;

    Rand(Wiring wiring) {
        generator = Generator.of(wiring);
        ways = wiring.geometry().ways();
    }

    @Override
    public void hit(int set, int way) {}

    @Override
    public int victim(int set) {
        return generator.way(ways);
    }

    @Override
    public void fill(int set, int way) {}
}
