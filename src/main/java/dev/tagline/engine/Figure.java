package dev.tagline.engine;

import dev.tagline.cache.Counts;
import java.util.Locale;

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

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a cache has the part that this counts. */
    public boolean appliesTo(Blueprint cache) {
        return switch (this) {
            case SECTOR_MISSES -> cache.organisation().sectors(cache.geometry()) > 1;
            case PREFETCHES, PREFETCH_FILLS -> cache.prefetch().isOn();
            case COMPULSORY, CAPACITY, CONFLICT -> cache.classifies();
            default -> true;
        };
    }

    public long of(Counts counts) {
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
