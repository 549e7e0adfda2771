package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One set under one policy. Lines are known by their numbers. */
abstract class SetModel {
    final Shared shared;

    /** The resident lines, by way. */
    final List<Long> lines = new ArrayList<>();

    SetModel(Shared shared) {
        this.shared = shared;
    }

    abstract void hit(Long line);

    /** Either places the line, or leaves the set as it is. */
    abstract void miss(Long line);

    boolean isFull() {
        return lines.size() == shared.ways;
    }

    /** Puts a line in the victim's way, or in the next empty one if the victim is null. */
    void place(Long line, Long victim) {
        if (victim == null) {
            lines.add(line);
        } else {
            lines.set(lines.indexOf(victim), line);
        }
    }

    /** The least resident line, and of equals the one in the lowest way; null while a way is empty. */
    Long victimBy(Comparator<Long> order) {
        return isFull() ? Collections.min(lines, order) : null;
    }

    static void moveToEnd(List<Long> list, Long line) {
        list.remove(line);
        list.add(line);
    }
}
