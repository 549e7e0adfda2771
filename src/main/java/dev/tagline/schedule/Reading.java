package dev.tagline.schedule;

import java.util.List;

/**
 * What reading a trace found out about it.
 *
 * @param notes what was skipped, for standard error
 */
public record Reading(String trace, String format, List<String> notes) {}
