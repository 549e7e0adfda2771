package dev.tagline.common;

import java.nio.file.Path;

/** Where temporary files go. */
public final class Temporary {
    private Temporary() {}

    /** The folder that TMPDIR names, which the JVM alone would ignore, or else the JVM's own choice. */
    public static Path folder() {
        String named = System.getenv("TMPDIR");
        return Path.of(named == null || named.isEmpty() ? System.getProperty("java.io.tmpdir") : named);
    }
}
