package dev.tagline.workload;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Popularity;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** The patterns by name: the keys of each, and how it is built from them. */
enum PatternKind {
    SEQUENTIAL,
    LOOP,
    CLUSTERED,
    PROBABILISTIC,
    CORRELATED;

    private static final int DEFAULT_BLOCKS = 1024;
    private static final int MOST_BURST = 1024;
    private static final double MOST_ZIPF = 10;

    /** A pattern whose blocks all lie below {@code blocks}. */
    record Bounded(Pattern pattern, long blocks) {}

    static PatternKind named(String word) {
        List<String> names = new ArrayList<>();
        for (PatternKind kind : values()) {
            if (kind.toString().equals(word)) {
                return kind;
            }
            names.add(kind.toString());
        }
        throw new BadInputException("a pattern is one of " + String.join(", ", names) + ", not " + Text.quoted(word));
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("count", "blocks", "writes", "weight", "start"));
        keys.addAll(
                switch (this) {
                    case SEQUENTIAL, LOOP -> List.of();
                    case CLUSTERED -> List.of("depth");
                    case PROBABILISTIC -> List.of("partition", "zipf");
                    case CORRELATED -> List.of("burst", "overlap");
                });
        return keys;
    }

    /** Builds a pattern that will be asked for at most {@code accesses} blocks. */
    Bounded build(PatternKeys settings, long accesses, SplittableRandom random) {
        long blocks = settings.whole(
                "blocks", DEFAULT_BLOCKS, 1, this == CLUSTERED ? Clustered.MOST_BLOCKS : Popularity.MOST_BLOCKS);
        return switch (this) {
            case SEQUENTIAL -> new Bounded(new Loop(accesses), accesses);
            case LOOP -> new Bounded(new Loop(blocks), blocks);
            case CLUSTERED -> {
                double depth = settings.decimal("depth", blocks / 8.0, 0.01, Clustered.MOST_BLOCKS);
                yield new Bounded(new Clustered((int) blocks, depth, random), blocks);
            }
            case PROBABILISTIC -> probabilistic(settings, blocks, random);
            case CORRELATED -> {
                int burst = (int) settings.whole("burst", 2, 1, MOST_BURST);
                int overlap = (int) settings.whole("overlap", 4, 1, MOST_BURST);
                yield new Bounded(new Correlated(blocks, burst, overlap, random), blocks);
            }
        };
    }

    private static Bounded probabilistic(PatternKeys settings, long blocks, SplittableRandom random) {
        if (settings.has("partition")
                && settings.has("zipf")
                && settings.hasKey("partition") == settings.hasKey("zipf")) {
            throw new BadInputException("probabilistic takes partitions or a zipf exponent, not both");
        }
        if (settings.has("partition") && !settings.hasKey("zipf")) {
            Popularity popularity = Popularity.parse(settings.all("partition"));
            return new Bounded(
                    () -> popularity.drawBlock(popularity.drawPartition(random), random), popularity.blocks());
        }
        double exponent = settings.decimal("zipf", 0, 0, MOST_ZIPF);
        return new Bounded(exponent == 0 ? () -> random.nextLong(blocks) : new Zipf(blocks, exponent, random), blocks);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
