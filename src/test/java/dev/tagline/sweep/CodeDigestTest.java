package dev.tagline.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeDigestTest {
    private static final String POLICY = "dev/tagline/policy/Lru.class";

    @TempDir
    Path folder;

    @Test
    void anEditedClassChangesItAndARebuildDoesNot() throws IOException {
        Path classes = folder.resolve("classes");
        Files.createDirectories(classes.resolve(POLICY).getParent());
        Files.writeString(classes.resolve(POLICY), "old");
        String old = CodeDigest.of(classes);

        assertThat(CodeDigest.of(jar("old", 0))).isEqualTo(old);
        assertThat(CodeDigest.of(jar("old", 1L << 40))).isEqualTo(old);
        assertThat(CodeDigest.of(jar("new", 0))).isNotEqualTo(old);
    }

    private Path jar(String policy, long time) throws IOException {
        Path jar = folder.resolve("tagline.jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            var entry = new ZipEntry(POLICY);
            entry.setTime(time);
            zip.putNextEntry(entry);
            zip.write(policy.getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }
}
