package dev.tagline.analysis;

import dev.tagline.engine.LineMap;
import java.util.Arrays;

/**
 * Numbers a trace's lines from 0, in the order of their first use. Programs use neighbouring lines, so a group of them
 * shares one entry of the hash map, which is then that much smaller and more often in the host's cache.
 */
final class BlockNumbers {
    /** The most lines that one call numbers. */
    static final int RUN = 256;

    private static final int GROUP_BITS = 2;
    private static final int IN_GROUP = (1 << GROUP_BITS) - 1;

    private final LineMap groups = new LineMap();

    /** For each line of each group, its number plus 1, or 0 if it has not been used. */
    private final IntPages cells = new IntPages();

    private final long[] groupsOfRun = new long[RUN];
    private int size;

    int size() {
        return size;
    }

    void number(long[] lines, int[] numbers, int count) {
        for (int i = 0; i < count; i++) {
            groupsOfRun[i] = lines[i] >>> GROUP_BITS;
        }
        groups.prefetch(groupsOfRun, 0, count);
        for (int i = 0; i < count; i++) {
            numbers[i] = cellOf(lines[i]);
        }
        cells.reserve(groups.size() << GROUP_BITS);
        cells.prefetch(numbers, count);
        for (int i = 0; i < count; i++) {
            int cell = numbers[i];
            if (cells.get(cell) == 0) {
                cells.set(cell, ++size);
            }
            numbers[i] = cells.get(cell) - 1;
        }
    }

    /** The number of a line that has been used. */
    int numberOf(long line) {
        return cells.get(cellOf(line)) - 1;
    }

    /** The lines that have been used, in unsigned order. */
    long[] sortedLines() {
        long[] sortedGroups = groups.linesByNumber();
        Arrays.sort(sortedGroups);
        long[] lines = new long[size];
        int found = 0;
        for (long group : sortedGroups) {
            for (int member = 0; member <= IN_GROUP; member++) {
                long line = group << GROUP_BITS | member;
                if (cells.get(cellOf(line)) != 0) {
                    lines[found++] = line;
                }
            }
        }
        return lines;
    }

    private int cellOf(long line) {
        return groups.numberOf(line >>> GROUP_BITS) << GROUP_BITS | (int) (line & IN_GROUP);
    }
}
