package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.List;

final class RecencyModel extends SetModel {
    private final long set;
    private final List<Long> oldestFirst = new ArrayList<>();

    RecencyModel(Shared shared, long set) {
        super(shared);
        this.set = set;
    }

    @Override
    void hit(Long line) {
        if (!shared.name.equals("fifo")) {
            moveToEnd(oldestFirst, line);
        }
    }

    @Override
    void miss(Long line) {
        Long victim = isFull() ? victim() : null;
        oldestFirst.remove(victim);
        place(line, victim);
        boolean asNewest = switch (shared.name) {
            case "lip" -> false;
            case "bip" -> shared.drawRare();
            case "dip" -> !shared.duelIsBimodal(set) || shared.drawRare();
            default -> true;
        };
        oldestFirst.add(asNewest ? oldestFirst.size() : 0, line);
    }

    private Long victim() {
        return switch (shared.name) {
            case "rand" -> lines.get(shared.drawWay());
            case "mru" -> oldestFirst.get(shared.ways - 1);
            default -> oldestFirst.get(0);
        };
    }
}
