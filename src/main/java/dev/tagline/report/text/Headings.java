package dev.tagline.report.text;

import dev.tagline.cache.Counts;
import dev.tagline.common.Text;
import dev.tagline.replay.Result;
import dev.tagline.schedule.Reading;

/** The lines above a table of results, which say what was run. */
public final class Headings {
    private Headings() {}

    public static String trace(Reading reading, Counts counts) {
        return Text.escaped(reading.trace()) + ": " + reading.description() + ", "
                + Text.count(counts.accesses(), "access") + ", "
                + Text.decimal(100.0 * counts.writes() / counts.accesses(), 1) + "% writes\n";
    }

    public static String cache(Result result) {
        return "Cache: " + result.geometry() + "; " + result.writePolicy() + "\n";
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
