package dev.tagline.rtl.cosim;

import dev.tagline.common.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Keeps built files under names made from all that went into them. A file appears by an atomic rename and never changes
 * afterwards, so any number of runs can share the folder.
 */
public final class BuildCache {
    private final Path folder;

    /** Makes a file, somewhere else. */
    @FunctionalInterface
    interface Build {
        Path make() throws IOException;
    }

    BuildCache(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** The user's own: under XDG_CACHE_HOME, or else ~/.cache. */
    public static BuildCache ofUser(Map<String, String> environment) {
        String base = environment.getOrDefault("XDG_CACHE_HOME", "");
        if (!base.startsWith("/")) {
            base = environment.getOrDefault("HOME", System.getProperty("user.home")) + "/.cache";
        }
        return new BuildCache(Path.of(base, "tagline", "verilator"));
    }

    /** The file that was built from these inputs, now or before. If it cannot be kept, it stays where it was made. */
    Path fetch(List<String> inputs, Build build) throws IOException {
        Path kept = folder.resolve(nameFor(inputs));
        if (Files.isRegularFile(kept) && Files.isReadable(kept)) {
            return kept;
        }
        Path made = build.make();
        try {
            keep(made, kept);
            return kept;
        } catch (IOException notWritable) {
            return made;
        }
    }

    private void keep(Path made, Path kept) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), ".draft", "");
        try {
            Files.copy(made, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Each input goes with its length, so that no two lists read alike. */
    private static String nameFor(List<String> inputs) {
        return Digests.nameFor(
                inputs.stream().map(input -> input.length() + ":" + input).collect(Collectors.joining()));
    }
}
