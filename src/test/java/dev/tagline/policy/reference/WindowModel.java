package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class WindowModel extends SetModel {
    private final List<Long> window = new ArrayList<>();
    private final Map<Long, Integer> lastUse = new HashMap<>();
    private int time;

    WindowModel(Shared shared) {
        super(shared);
    }

    @Override
    void hit(Long line) {
        lastUse.put(line, time++);
        window.add(line);
        if (window.size() > shared.key("window", 2L * shared.ways)) {
            window.remove(0);
        }
    }

    @Override
    void miss(Long line) {
        Comparator<Long> byFrequency = Comparator.comparing(resident -> Collections.frequency(window, resident));
        place(line, victimBy(byFrequency.thenComparing(lastUse::get)));
        hit(line);
    }
}
