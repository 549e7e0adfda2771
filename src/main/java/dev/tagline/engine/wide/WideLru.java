package dev.tagline.engine.wide;

import dev.tagline.cache.Geometry;
import dev.tagline.register.Bits;
import dev.tagline.register.Declaration;
import java.util.List;

/**
 * Least recently used. Each set has a queue of its ways, oldest first. A use appends the way and leaves a hole where it
 * stood, and a queue that runs out of room is closed up, which costs a constant per use. Unlike a linked list, a queue
 * shows its next victims without a chain of loads.
 */
final class WideLru implements WidePolicy {
    private static final int HOLE = -1;
    private static final int ROOM_PER_WAY = 4;

    private final Geometry geometry;
    private final int ways;
    private final int room;
    private final int[] queues;

    /** A slot's note is where its way stands in {@link #queues}. */
    private final SlotTable table;

    private final int[] fronts;
    private final int[] ends;

    WideLru(Geometry geometry, SlotTable table) {
        this.table = table;
        this.geometry = geometry;
        ways = geometry.ways();
        room = ROOM_PER_WAY * ways;
        queues = new int[geometry.sets() * room];
        fronts = new int[geometry.sets()];
        for (int set = 0; set < fronts.length; set++) {
            fronts[set] = set * room;
        }
        ends = fronts.clone();
    }

    static long hostBytes(Geometry geometry) {
        return (long) ROOM_PER_WAY * Integer.BYTES * geometry.sets() * geometry.ways();
    }

    static List<Declaration> declarations(Geometry geometry) {
        return List.of(
                new Declaration("rank", (long) geometry.sets() * geometry.ways(), Bits.toHold(geometry.ways() - 1)));
    }

    @Override
    public void hit(int set, int way) {
        queues[table.note(set * ways + way)] = HOLE;
        fill(set, way);
    }

    @Override
    public int victim(int set) {
        int front = fronts[set];
        while (queues[front] == HOLE) {
            front++;
        }
        fronts[set] = front + 1;
        return queues[front];
    }

    @Override
    public void fill(int set, int way) {
        if (ends[set] == (set + 1) * room) {
            closeUp(set);
        }
        int end = ends[set]++;
        queues[end] = way;
        table.setNote(set * ways + way, end);
    }

    @Override
    public List<Declaration> declarations() {
        return declarations(geometry);
    }

    @Override
    public int likelyVictims(int[] victims, int wanted) {
        int found = 0;
        for (int at = fronts[0]; at < ends[0] && found < wanted; at++) {
            victims[found] = queues[at];
            found += isWay(queues[at]);
        }
        return found;
    }

    private void closeUp(int set) {
        int start = set * room;
        int end = start;
        for (int at = fronts[set]; at < start + room; at++) {
            int way = queues[at];
            queues[end] = way;
            end += isWay(way);
        }
        for (int at = start; at < end; at++) {
            table.setNote(set * ways + queues[at], at);
        }
        fronts[set] = start;
        ends[set] = end;
    }

    /** 1 for a way and 0 for a hole, as holes are too irregular to branch on. */
    private static int isWay(int entry) {
        return ~entry >>> 31;
    }
}
