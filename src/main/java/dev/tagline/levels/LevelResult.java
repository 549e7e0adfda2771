package dev.tagline.levels;

import dev.tagline.cache.Counts;
import dev.tagline.engine.Figure;
import java.util.Map;
import java.util.SortedMap;

/**
 * What a level in front did on one trace.
 *
 * @param byMaster empty unless asked for
 */
public record LevelResult(LevelSpec level, Counts counts, SortedMap<Integer, Counts> byMaster) {
    /** These counts, the level's or one master's, by their columns' names: {@code l1d_misses} and so on. */
    public Map<String, Long> columns(Counts part) {
        return Figure.named(level.name() + "_", level.cache(), part);
    }
}
