package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.List;

final class TwoQueuesModel extends SetModel {
    private final boolean full;
    private final List<Long> a1 = new ArrayList<>();
    private final List<Long> am = new ArrayList<>();
    private final List<Long> ghosts = new ArrayList<>();

    TwoQueuesModel(Shared shared) {
        super(shared);
        full = shared.name.equals("2q-full");
    }

    @Override
    void hit(Long line) {
        if (am.contains(line) || !full) {
            a1.remove(line);
            moveToEnd(am, line);
        }
    }

    @Override
    void miss(Long line) {
        boolean wasGhost = ghosts.remove(line);
        Long victim = null;
        if (isFull() && a1.size() > shared.key("in", shared.ways / 4)) {
            victim = a1.remove(0);
            ghosts.add(victim);
            if (ghosts.size() > (full ? shared.key("ghosts", shared.ways / 2) : 0)) {
                ghosts.remove(0);
            }
        } else if (isFull()) {
            victim = am.remove(0);
        }
        place(line, victim);
        (wasGhost ? am : a1).add(line);
    }
}
