package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class LruKModel extends SetModel {
    private final int k;
    private final int never;
    private final boolean admit;
    private final List<Long> a1 = new ArrayList<>();
    private final List<Long> a2 = new ArrayList<>();
    private final Map<Long, List<Integer>> ages = new HashMap<>();

    LruKModel(Shared shared) {
        super(shared);
        k = (int) shared.key("k", 2);
        never = (1 << shared.key("bits", 10)) - 1;
        admit = shared.is("admit", "true");
    }

    @Override
    void hit(Long line) {
        growOlder();
        if (a1.contains(line)) {
            moveToEnd(a1, line);
            ages.get(line).set(0, 0);
        } else {
            shift(line);
        }
    }

    @Override
    void miss(Long line) {
        growOlder();
        boolean wasGhost = a2.remove(line);
        ages.putIfAbsent(line, new ArrayList<>(Collections.nCopies(k, never)));
        shift(line);
        if (admit && ages.get(line).get(k - 1) == never) {
            retain(line);
            return;
        }
        Long victim = victimBy(Comparator.<Long, Boolean>comparing(a1::contains)
                .thenComparing(resident -> -ages.get(resident).get(k - 1))
                .thenComparing(resident -> -ages.get(resident).get(0)));
        if (victim != null) {
            retain(victim);
        }
        place(line, victim);
        if (!wasGhost) {
            a1.add(line);
        }
        if (a1.size() > (admit ? 0 : shared.key("crp", shared.ways / 4))) {
            a1.remove(0);
        }
    }

    private void growOlder() {
        ages.values().forEach(history -> history.replaceAll(age -> Math.min(never, age + 1)));
    }

    private void shift(Long line) {
        ages.get(line).remove(k - 1);
        ages.get(line).add(0, 0);
    }

    private void retain(Long line) {
        a2.add(line);
        if (a2.size() > shared.key("ghosts", shared.ways)) {
            ages.remove(a2.remove(0));
        }
    }
}
