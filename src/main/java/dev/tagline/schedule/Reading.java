package dev.tagline.schedule;

import java.util.List;

/**
 * What reading a trace found out about it.
 *
 * @param layout the column and radix that were taken for the address; empty if the format fixes them
 * @param notes what was skipped, for standard error
 */
public record Reading(String trace, String format, String layout, List<String> notes) {
    /** How the trace was read, for a heading: "plain format (hex addresses in column 2)". */
    public String description() {
        return format + " format" + (layout.isEmpty() ? "" : " (" + layout + ")");
    }
}
