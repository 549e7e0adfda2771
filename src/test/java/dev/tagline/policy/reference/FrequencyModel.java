package dev.tagline.policy.reference;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

final class FrequencyModel extends SetModel {
    private final Map<Long, Long> counts = new HashMap<>();

    FrequencyModel(Shared shared) {
        super(shared);
    }

    @Override
    void hit(Long line) {
        counts.put(line, Math.min(counts.get(line) + 1, (1L << shared.key("bits", 8)) - 1));
        age();
    }

    @Override
    void miss(Long line) {
        Long victim = victimBy(Comparator.comparing(counts::get));
        if (victim != null && shared.name.contains("star") && counts.get(victim) != 1) {
            return;
        }
        counts.remove(victim);
        place(line, victim);
        counts.put(line, 1L);
        age();
    }

    private void age() {
        long sum = counts.values().stream().mapToLong(count -> count).sum();
        if (shared.name.contains("aging") && sum >= shared.key("limit", 4) * shared.ways) {
            counts.replaceAll((line, count) -> Math.max(1, count / 2));
        }
    }
}
