package dev.tagline.policy.reference;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

class RripModel extends SetModel {
    private final long set;
    final int far;
    final Map<Long, Integer> rrpv = new HashMap<>();

    RripModel(Shared shared, long set) {
        super(shared);
        this.set = set;
        far = shared.name.equals("nru") ? 1 : (1 << shared.key("m", shared.name.matches("rrip|ship") ? 2 : 3)) - 1;
    }

    @Override
    void hit(Long line) {
        rrpv.put(line, shared.name.equals("srrip-fp") ? Math.max(0, rrpv.get(line) - 1) : 0);
    }

    @Override
    void miss(Long line) {
        replace(line);
        boolean bimodal = shared.name.equals("brrip") || (shared.name.equals("drrip") && shared.duelIsBimodal(set));
        rrpv.put(line, bimodal && !shared.drawRare() ? far : far - 1);
    }

    /** Places a line, and returns its victim or null. */
    Long replace(Long line) {
        while (isFull() && !rrpv.containsValue(far)) {
            rrpv.replaceAll((resident, value) -> value + 1);
        }
        Long victim = victimBy(Comparator.comparing(resident -> rrpv.get(resident) != far));
        rrpv.remove(victim);
        place(line, victim);
        return victim;
    }
}
