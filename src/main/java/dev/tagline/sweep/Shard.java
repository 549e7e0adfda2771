package dev.tagline.sweep;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;

/**
 * One of {@code count} independent parts of a sweep. Each is a run of neighbouring points, so that it replays few
 * traces, and depends on nothing but the plan.
 */
public record Shard(int index, int count) {
    /** Reads "I/N". */
    public static Shard parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2) {
            throw new BadInputException(
                    "--shard takes I/N, such as 0/4 for the first of four, not " + Text.quoted(text));
        }
        long count = Quantities.parseWhole("the N of --shard I/N", parts[1], 1, Plan.MOST_POINTS);
        long index = Quantities.parseWhole("the I of --shard I/" + count, parts[0], 0, count - 1);
        return new Shard((int) index, (int) count);
    }

    /** The shard that a point falls to. */
    static Shard holding(int point, int points, int count) {
        return new Shard((int) ((long) point * count / points), count);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
