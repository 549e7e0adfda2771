package dev.tagline.rtl.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.rtl.tool.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
    private final AtomicInteger builds = new AtomicInteger();

    @TempDir
    Path folder;

    @Test
    void buildsOnceForEachSetOfInputs() throws IOException {
        BuildCache cache = BuildCache.ofUser(Map.of("XDG_CACHE_HOME", folder + "/my cache"));
        Path first = cache.fetch(List.of("a", "bc"), this::build);
        assertThat(first).startsWith(folder.resolve("my cache/tagline")).isExecutable();
        assertThat(cache.fetch(List.of("a", "bc"), this::build)).isEqualTo(first);
        assertThat(cache.fetch(List.of("ab", "c"), this::build)).isNotEqualTo(first);
        assertThat(builds).hasValue(2);
    }

    @Test
    void usesTheHomeFolderWithoutAnAbsoluteCacheFolder() throws IOException {
        BuildCache cache = BuildCache.ofUser(Map.of("XDG_CACHE_HOME", "", "HOME", folder.toString()));
        assertThat(cache.fetch(List.of("a"), this::build)).startsWith(folder.resolve(".cache/tagline"));
    }

    @Test
    void stillBuildsWhenNothingCanBeKept() throws IOException {
        BuildCache cache = new BuildCache(Files.createFile(folder.resolve("not a folder")));
        assertThat(cache.fetch(List.of("a"), this::build)).hasParent(folder).hasContent("program");
    }

    @Test
    void runsAtOnceAllGetAWholeFile() throws IOException {
        BuildCache cache = new BuildCache(folder.resolve("cache"));
        List<String> contents = Parallel.map(
                Collections.nCopies(16, List.of("a")),
                16,
                inputs -> Files.readString(cache.fetch(inputs, this::build)));
        assertThat(contents).containsOnly("program");
        assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    }

    private Path build() throws IOException {
        Path program = Files.writeString(folder.resolve("build" + builds.incrementAndGet()), "program");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return program;
    }
}
