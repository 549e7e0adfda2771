package dev.tagline.policy;

import dev.tagline.cache.Policy;
import dev.tagline.cache.Wiring;
import dev.tagline.circuit.Generator;

/** Random replacement: keeps nothing about lines, and draws a victim. */
public final class Rand implements Policy {
    private final Generator generator;
    private final int ways;

    public Rand(Wiring wiring) {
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
