package dev.tagline.catalogue;

/**
 * One key of a policy, for one geometry.
 *
 * @param value the value in force: the user's, or the default
 * @param range the values allowed, for people
 */
public record Setting(String key, String value, String range, String meaning) {}
