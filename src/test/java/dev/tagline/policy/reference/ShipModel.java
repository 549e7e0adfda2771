package dev.tagline.policy.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

final class ShipModel extends RripModel {
    private final Map<Long, Long> signatures = new HashMap<>();
    private final Set<Long> reused = new HashSet<>();

    ShipModel(Shared shared, long set) {
        super(shared, set);
    }

    @Override
    void hit(Long line) {
        rrpv.put(line, 0);
        reused.add(line);
        step(signatures.get(line), 1);
    }

    @Override
    void miss(Long line) {
        Long victim = replace(line);
        if (victim != null && !reused.remove(victim)) {
            step(signatures.get(victim), -1);
        }
        signatures.put(line, Shared.fold(shared.source(), shared.key("signature", 14)));
        rrpv.put(line, shared.learnt.getOrDefault(signatures.get(line), 1L) == 0 ? far : far - 1);
    }

    private void step(long signature, int step) {
        long stepped = shared.learnt.getOrDefault(signature, 1L) + step;
        if (stepped >= 0 && stepped < 1L << shared.key("counter", 3)) {
            shared.learnt.put(signature, stepped);
        }
    }
}
