package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

final class LirsModel extends SetModel {
    /** Bottom first. An entry that is not resident is a ghost. */
    private final List<Long> stack = new ArrayList<>();

    private final List<Long> queue = new ArrayList<>();
    private final Set<Long> lir = new HashSet<>();

    LirsModel(Shared shared) {
        super(shared);
    }

    @Override
    void hit(Long line) {
        if (lir.contains(line)) {
            moveToEnd(stack, line);
            prune();
        } else if (stack.contains(line)) {
            queue.remove(line);
            promote(line);
        } else {
            stack.add(line);
            moveToEnd(queue, line);
        }
    }

    @Override
    void miss(Long line) {
        boolean wasGhost = stack.remove(line);
        place(line, isFull() ? queue.remove(0) : null);
        List<Long> ghosts = new ArrayList<>(stack);
        ghosts.removeAll(new HashSet<>(lines));
        if (ghosts.size() > shared.key("ghosts", 2L * shared.ways)) {
            stack.remove(ghosts.get(0));
            shared.droppedGhosts++;
        }
        if (wasGhost) {
            promote(line);
            return;
        }
        stack.add(line);
        if (lir.size() < shared.ways - shared.key("hir", Math.max(1, shared.ways / 16))) {
            lir.add(line);
        } else {
            queue.add(line);
        }
    }

    private void promote(Long line) {
        moveToEnd(stack, line);
        lir.add(line);
        Long demoted = stack.remove(0);
        lir.remove(demoted);
        queue.add(demoted);
        prune();
    }

    private void prune() {
        while (!lir.contains(stack.get(0))) {
            stack.remove(0);
        }
    }
}
