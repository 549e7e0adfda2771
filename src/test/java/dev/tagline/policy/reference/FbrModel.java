package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class FbrModel extends SetModel {
    private final List<Long> oldestFirst = new ArrayList<>();
    private final Map<Long, Long> counts = new HashMap<>();

    FbrModel(Shared shared) {
        super(shared);
    }

    @Override
    void hit(Long line) {
        int newer = oldestFirst.size() - 1 - oldestFirst.indexOf(line);
        if (newer >= shared.key("new", shared.ways / 4)) {
            counts.put(line, Math.min(counts.get(line) + 1, (1L << shared.key("bits", 4)) - 1));
        }
        use(line);
    }

    @Override
    void miss(Long line) {
        int old = (int) shared.key("old", Math.max(1, shared.ways / 2));
        Long victim = isFull() ? Collections.min(oldestFirst.subList(0, old), Comparator.comparing(counts::get)) : null;
        oldestFirst.remove(victim);
        counts.remove(victim);
        place(line, victim);
        counts.put(line, 1L);
        use(line);
    }

    private void use(Long line) {
        moveToEnd(oldestFirst, line);
        if (counts.values().stream().mapToLong(count -> count).sum() >= shared.key("limit", 3) * shared.ways) {
            counts.replaceAll((resident, count) -> Math.max(1, count / 2));
        }
    }
}
