package dev.tagline.sweep;

import dev.tagline.cache.WritePolicy;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.Row;
import java.util.List;
import java.util.Map;

/** A result in a folder, in any version of the format. */
interface Stored {
    String key();

    /**
     * Its rows, as those of a point.
     *
     * @param writes those of the point's plan
     * @param options those that the point was given, as far as they are known
     */
    List<Row> at(Plan.Point point, WritePolicy writes, Map<OptionColumn, Object> options);
}
