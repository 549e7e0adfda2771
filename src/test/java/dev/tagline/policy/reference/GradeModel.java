package dev.tagline.policy.reference;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The policy {@code tagline}, from the table in docs/tagline-policy.md. */
final class GradeModel extends SetModel {
    private static final List<Integer> AFTER_READ = List.of(1, 6, 6, 3, 3, 3, 3, 3, 6, 6, 6, 6, 6, 1, 1, 1);
    private static final List<Integer> AFTER_WRITE = List.of(14, 1, 13, 3, 3, 3, 3, 3, 6, 6, 6, 6, 6, 1, 1, 1);

    private final Map<Long, Integer> grades = new HashMap<>();
    private final long role;
    private final long threshold;
    private final long longestDrought;
    private final long fillsPerTick;
    private long fills;

    GradeModel(Shared shared, long set) {
        super(shared);
        long sets = Integer.highestOneBit(shared.sets);
        long ways = Integer.highestOneBit(shared.ways);
        long period = Math.max(32, sets / 16);
        role = (set % period) ^ (set / period);
        threshold = Math.max(16, Math.max(1, sets / period) * ways);
        longestDrought = Math.max(16, sets * ways / 4) - 1;
        fillsPerTick = Math.max(1, ways / 8);
        if (shared.deficit < 0) {
            shared.deficit = threshold / 4;
        }
    }

    @Override
    void hit(Long line) {
        int grade = grades.get(line);
        grades.put(line, (shared.request.writes() ? AFTER_WRITE : AFTER_READ).get(grade));
        if (grade <= 2) {
            shared.drought = 0;
            if (shared.rewrites >= threshold / 4) {
                grades.put(line, 1);
            }
            if (role == 1 && shared.request.writes() && shared.rewrites < threshold / 2 - 1) {
                shared.rewrites++;
            }
        }
        if (byRecency()) {
            grades.put(line, 0);
        }
    }

    @Override
    void miss(Long line) {
        Long victim = victimBy(Comparator.comparing(resident -> -grades.get(resident)));
        grades.remove(victim);
        place(line, victim);
        fills++;
        grades.replaceAll((resident, grade) -> aged(grade));
        grades.put(line, shared.drought >= longestDrought && role > 1 && !byRecency() ? 12 : 0);
        shared.drought++;
        if (role == 1 && shared.rewrites > 0) {
            shared.rewrites--;
        }
        if (role == 0 && shared.deficit < 2 * threshold - 1) {
            shared.deficit++;
        } else if (role == 1 && shared.deficit > 0) {
            shared.deficit--;
        }
    }

    private int aged(int grade) {
        int ticks = byRecency() || grade <= 2 ? 1 : grade <= 11 ? 8 : 128;
        if (fills % (ticks * fillsPerTick) != 0) {
            return grade;
        }
        if (byRecency() || grade > 2) {
            return Math.min(15, grade + 1);
        }
        return grade == 2 ? 12 : 2;
    }

    private boolean byRecency() {
        return role == 1 || (role != 0 && shared.deficit >= threshold);
    }
}
