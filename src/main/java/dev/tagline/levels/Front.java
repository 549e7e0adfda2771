package dev.tagline.levels;

import dev.tagline.catalogue.Catalogue;
import dev.tagline.common.BadInputException;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The levels in front of the cache under study.
 *
 * @param levels in the order of {@link #NAMES}
 */
public record Front(List<LevelSpec> levels) {
    public static final String L1 = "l1";
    public static final String L1I = "l1i";
    public static final String L1D = "l1d";
    public static final String L2 = "l2";
    public static final List<String> NAMES = List.of(L1, L1I, L1D, L2);
    public static final Front NONE = new Front(List.of());

    /** Reads the levels that a map has under their names. */
    public static Front parse(Map<String, String> given, Catalogue catalogue) {
        if (given.containsKey(L1) && (given.containsKey(L1I) || given.containsKey(L1D))) {
            throw new BadInputException("--l1 takes fetches and data alike, so it excludes --l1i and --l1d");
        }
        List<LevelSpec> levels = new ArrayList<>();
        for (String name : NAMES) {
            String text = given.get(name);
            if (text != null) {
                levels.add(LevelSpec.parse(name, text, catalogue));
            }
        }
        return new Front(List.copyOf(levels));
    }

    public boolean isEmpty() {
        return levels.isEmpty();
    }

    /** The host memory that modelling the levels takes. */
    public long hostBytes() {
        long bytes = 0;
        for (LevelSpec level : levels) {
            bytes += level.cache().hostBytes();
        }
        return bytes;
    }

    /** How to read the trace, given the line size and the columns that are wanted behind the levels. */
    public ReadOptions entering(ReadOptions behind) {
        ReadOptions options = withKinds(behind);
        for (LevelSpec level : levels) {
            options = level.cache().withColumns(options);
            // The bytes of a write that is not kept go on to the next level.
            if (level.cache().writePolicy().through()
                    || !level.cache().writePolicy().allocate()) {
                options = options.withSizes();
            }
        }
        options = named(L1I) != null || named(L1D) != null ? options.withKindColumn() : options;
        return options.withLineBytes(firstLineBytes(false, behind.lineBytes()))
                .withFetchLineBytes(firstLineBytes(true, behind.lineBytes()));
    }

    /** The line size of the first cache that a fetch or a data access meets, given that behind the levels. */
    public int firstLineBytes(boolean ofFetch, int behind) {
        for (LevelSpec level : levels) {
            if (!level.name().equals(ofFetch ? L1D : L1I)) {
                return level.lineBytes();
            }
        }
        return behind;
    }

    /** A first level that takes fetches has them read, unless the user chose the kinds. */
    private ReadOptions withKinds(ReadOptions options) {
        if (!options.choosesKinds()) {
            return named(L1) != null || named(L1I) != null ? options.withKinds(Kinds.ALL) : options;
        }
        if (options.kinds() == Kinds.DATA && named(L1I) != null) {
            throw new BadInputException("--l1i takes only fetches, and --kinds data leaves them out");
        }
        if (options.kinds() == Kinds.FETCH && named(L1D) != null) {
            throw new BadInputException("--l1d takes only data, and --kinds fetch leaves them out");
        }
        return options;
    }

    @Nullable
    LevelSpec named(String name) {
        for (LevelSpec level : levels) {
            if (level.name().equals(name)) {
                return level;
            }
        }
        return null;
    }
}
