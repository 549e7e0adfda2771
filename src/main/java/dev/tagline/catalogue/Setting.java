package dev.tagline.catalogue;

import java.util.List;

/**
 * One key of a policy, for one geometry.
 *
 * @param value the value in force: the user's, or the default
 * @param range the values allowed, for people
 * @param nearby the values that a search should try from here, which may include this one
 */
public record Setting(String key, String value, String range, String meaning, List<String> nearby) {}
