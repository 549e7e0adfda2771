package dev.tagline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tour.md", "docs/caches.md"})
    void aPageShowsWhatTheProgramPrints(String page, @TempDir Path folder) throws IOException {
        new Page(page).showsWhatItsCommandsPrint(folder);
    }
}
