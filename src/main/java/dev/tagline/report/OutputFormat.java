package dev.tagline.report;

/** How a command prints its results: for people, or for scripts. */
public enum OutputFormat {
    TABLE,
    CSV,
    JSON
}
