package dev.tagline.catalogue;

import dev.tagline.cache.Keys;
import dev.tagline.cache.Policy;
import dev.tagline.cache.PolicyType;
import dev.tagline.cache.Wiring;
import dev.tagline.common.BadInputException;

/** Belady's bound, as far as the catalogue knows it. It has a name and a key, but no hardware could be built for it. */
final class Bound implements PolicyType {
    static final String NO_HARDWARE = "it reads the future, so it has no bill, no clocked form and no Verilog";

    @Override
    public String name() {
        return "opt";
    }

    @Override
    public String summary() {
        return "Belady's bound: evicts the line whose next use is furthest away";
    }

    @Override
    public Policy create(Wiring wiring) {
        throw new BadInputException(NO_HARDWARE);
    }

    static boolean bypasses(Keys keys) {
        return keys.flag("bypass", "a miss that is needed last is not cached");
    }
}
