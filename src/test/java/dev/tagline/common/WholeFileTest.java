package dev.tagline.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureKeepsTheOldFileAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        WholeFile.write(Files.createSymbolicLink(folder.resolve("link"), file), "new");
        assertThat(file).hasContent("new");

        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("later"));
        WholeFile.write(dangling, "first");
        assertThat(dangling).isSymbolicLink();
        assertThat(folder.resolve("later")).hasContent("first");
    }
}
