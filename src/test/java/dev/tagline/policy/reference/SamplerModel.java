package dev.tagline.policy.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What hawkeye and mockingjay remember of one set's past accesses. */
final class SamplerModel {
    record Use(long tag, long signature, long time) {}

    final boolean sampled;

    /** The entry that the latest access replaced, or null, and whether it was for the same line. */
    Use replaced;

    boolean reused;
    long time = -1;

    private final Shared shared;
    private final int rowCount;
    private final int entries;
    private final long wrap;
    private final Map<Long, List<Use>> rows = new HashMap<>();
    private List<Use> row;

    SamplerModel(Shared shared, long set, int linesPerWay, long wrap) {
        this.shared = shared;
        this.wrap = wrap;
        rowCount = Integer.highestOneBit(shared.ways);
        entries = (int) Math.ceil((double) linesPerWay * shared.ways / rowCount);
        int setBits = Integer.numberOfTrailingZeros(Integer.highestOneBit(shared.sets));
        long period = Math.min(setBits, shared.key("sampled", 5));
        boolean repeats = set < 1L << setBits;
        for (long bit = period; bit < setBits; bit++) {
            repeats &= (set >> bit) % 2 == (set >> (bit - period)) % 2;
        }
        sampled = repeats;
    }

    static long crc(long word, int steps) {
        return steps == 0 ? word : crc((word >>> 1) ^ (word % 2 == 0 ? 0 : 0xEDB88320L), steps - 1);
    }

    /** The least power of two that is no less than a number. */
    static long roundedUp(long number) {
        return Long.highestOneBit(2 * number - 1);
    }

    void record(long line, long signature) {
        time++;
        long tag = Shared.fold(Long.divideUnsigned(line, shared.sets), 10 + Integer.numberOfTrailingZeros(rowCount));
        row = rows.computeIfAbsent(tag % rowCount, key -> new ArrayList<>(Collections.nCopies(entries, null)));
        replaced = row.stream()
                .filter(use -> use != null && use.tag == tag)
                .findAny()
                .orElse(null);
        reused = replaced != null;
        if (!reused && !row.contains(null)) {
            replaced = Collections.max(row, Comparator.comparing(this::age));
        }
        row.set(row.indexOf(replaced), new Use(tag, signature, time));
    }

    long age(Use use) {
        return (time - use.time) % wrap;
    }

    /** Takes the first use older than this out of the latest row, and returns its signature or null. */
    Long forgetOlderThan(long limit) {
        for (Use use : row.stream().filter(Objects::nonNull).toList()) {
            if (age(use) > limit) {
                row.set(row.indexOf(use), null);
                return use.signature;
            }
        }
        return null;
    }
}
