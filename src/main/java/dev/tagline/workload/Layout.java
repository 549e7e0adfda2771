package dev.tagline.workload;

import dev.tagline.workload.PatternKind.Bounded;
import dev.tagline.workload.Phase.Strand;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Turns patterns as written into phases: decides how long each runs, and gives each pattern blocks of its own. */
final class Layout {
    private static final long DEFAULT_COUNT = 1_000_000;
    private static final long MOST_COUNT = 1L << 40;
    private static final long MOST_WEIGHT = 1_000_000;
    private static final long MOST_START = 1L << 60;
    private static final long UNLIMITED = Long.MAX_VALUE;

    private final SplittableRandom random;
    private long firstUnusedBlock;

    Layout(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Every block of the phases so far lies below this one. */
    long firstUnusedBlock() {
        return firstUnusedBlock;
    }

    Phase phase(List<PatternKeys> mix) {
        long allWeights = mix.stream().mapToLong(Layout::weight).sum();
        boolean endsByItself = mix.stream().anyMatch(settings -> ownCount(settings) != UNLIMITED);
        long length = endsByItself ? UNLIMITED : commonCount(mix);
        // In a round, each pattern has as many turns as its weight.
        long rounds = length / allWeights;
        for (PatternKeys settings : mix) {
            rounds = Math.min(rounds, ownCount(settings) / weight(settings));
        }
        List<Strand> strands = new ArrayList<>();
        for (PatternKeys settings : mix) {
            long mostAccesses = Math.min(Math.min(length, ownCount(settings)), (rounds + 1) * weight(settings));
            strands.add(place(settings, mostAccesses));
        }
        return new Phase(strands, length);
    }

    private Strand place(PatternKeys settings, long mostAccesses) {
        Bounded built = settings.kind().build(settings, mostAccesses, random.split());
        long start = settings.whole("start", firstUnusedBlock, 0, MOST_START);
        firstUnusedBlock = Math.max(firstUnusedBlock, Math.addExact(start, built.blocks()));
        double writeShare = settings.decimal("writes", 0, 0, 1);
        return new Strand(built.pattern(), start, weight(settings), ownCount(settings), writeShare, random.split());
    }

    private static long weight(PatternKeys settings) {
        return settings.whole("weight", 1, 1, MOST_WEIGHT);
    }

    /** A scan uses each block once, so its blocks are its count. */
    private static long ownCount(PatternKeys settings) {
        String key = isScan(settings) && !settings.hasKey("count") ? "blocks" : "count";
        return settings.hasKey(key) ? settings.whole(key, 0, 1, MOST_COUNT) : UNLIMITED;
    }

    private static long commonCount(List<PatternKeys> mix) {
        PatternKeys first = mix.get(0);
        String option = mix.size() == 1 && isScan(first) && !first.has("count") ? "blocks" : "count";
        return first.whole(option, DEFAULT_COUNT, 1, MOST_COUNT);
    }

    private static boolean isScan(PatternKeys settings) {
        return settings.kind() == PatternKind.SEQUENTIAL;
    }
}
