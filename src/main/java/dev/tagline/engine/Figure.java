package dev.tagline.engine;

import dev.tagline.cache.Counts;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The counts that a cache at any level reports by name. */
public enum Figure {
    ACCESSES,
    MISSES,
    EVICTIONS,
    WRITEBACKS,
    SECTOR_MISSES,
    PREFETCHES,
    PREFETCH_FILLS,
    COMPULSORY,
    CAPACITY,
    CONFLICT;

    /** The figures that apply to a cache, each under its column's name with a prefix. */
    public static Map<String, Long> named(String prefix, Blueprint cache, Counts counts) {
        Map<String, Long> figures = new LinkedHashMap<>();
        for (Figure figure : values()) {
            if (figure.appliesTo(cache)) {
                figures.put(prefix + figure.column(), figure.of(counts));
            }
        }
        return figures;
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a cache has the part that this counts. */
    private boolean appliesTo(Blueprint cache) {
        return switch (this) {
            case SECTOR_MISSES -> cache.organisation().sectors(cache.geometry()) > 1;
            case PREFETCHES, PREFETCH_FILLS -> cache.prefetch().isOn();
            case COMPULSORY, CAPACITY, CONFLICT -> cache.classifies();
            default -> true;
        };
    }

    private long of(Counts counts) {
        return switch (this) {
            case ACCESSES -> counts.accesses();
            case MISSES -> counts.misses();
            case EVICTIONS -> counts.evictions();
            case WRITEBACKS -> counts.writebacks();
            case SECTOR_MISSES -> counts.sectorMisses();
            case PREFETCHES -> counts.prefetches();
            case PREFETCH_FILLS -> counts.prefetchFills();
            case COMPULSORY -> counts.compulsory();
            case CAPACITY -> counts.capacity();
            case CONFLICT -> counts.conflict();
        };
    }
}
