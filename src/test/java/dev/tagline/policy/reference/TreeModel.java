package dev.tagline.policy.reference;

import java.util.HashMap;
import java.util.Map;

final class TreeModel extends SetModel {
    /** A node is named by the first way of its upper half. */
    private final Map<Integer, Boolean> pointsUp = new HashMap<>();

    TreeModel(Shared shared) {
        super(shared);
    }

    @Override
    void hit(Long line) {
        int way = lines.indexOf(line);
        int low = 0;
        for (int half = shared.ways / 2; half > 0; half /= 2) {
            pointsUp.put(low + half, way < low + half);
            low += way < low + half ? 0 : half;
        }
    }

    @Override
    void miss(Long line) {
        int way = 0;
        for (int half = shared.ways / 2; half > 0; half /= 2) {
            way += pointsUp.getOrDefault(way + half, false) ? half : 0;
        }
        place(line, isFull() ? lines.get(way) : null);
        hit(line);
    }
}
