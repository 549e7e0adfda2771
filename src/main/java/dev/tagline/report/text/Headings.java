package dev.tagline.report.text;

import dev.tagline.cache.Counts;
import dev.tagline.common.Text;
import dev.tagline.replay.Result;
import dev.tagline.schedule.Reading;
import java.util.OptionalLong;

/** The lines above a table of results, which say what was run. */
public final class Headings {
    private Headings() {}

    /** The trace, and a line for each level in front. */
    public static String trace(Reading reading, Result result) {
        Counts counts = result.counts();
        OptionalLong instructions = result.instructions();
        return Text.escaped(reading.trace()) + ": " + reading.description() + ", "
                + (instructions.isPresent() ? Text.count(instructions.getAsLong(), "instruction") + ", " : "")
                + Text.count(counts.accesses(), "access") + (result.levels().isEmpty() ? "" : " behind the levels")
                + ", "
                + Text.decimal(100.0 * counts.writes() / counts.accesses(), 1) + "% writes\n"
                + LevelTable.of(result);
    }

    public static String cache(Result result) {
        return "Cache: " + result.geometry() + "; " + result.writePolicy()
                + result.organisation().describe(result.geometry())
                + result.design().blueprint().prefetch().describe() + "\n";
    }

    /** Says so if the trace's addresses were wider than planned for; else empty. */
    public static String widening(Result result, int plannedAddressBits) {
        int bits = result.geometry().addressBits();
        return bits == plannedAddressBits
                ? ""
                : Text.escaped(result.trace()) + " has " + bits + "-bit addresses, so tags were widened to "
                        + Text.count(result.geometry().tagBits(), "bit") + "\n";
    }
}
