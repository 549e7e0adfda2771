package dev.tagline.rtl.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tagline.common.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolTest {
    @TempDir
    Path folder;

    @Test
    void aMissingProgramIsRefusedWithItsPackage() {
        assertThatThrownBy(() -> new Tool("tagline-absent", "its-package").run(folder, List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("tagline-absent", "apt install its-package");
    }

    @Test
    void aVersionThatIsTooOldIsRefusedWithWhatToInstall() throws IOException {
        Tool bash = new Tool("bash", "bash", "2.100");
        Needs.tools(bash);
        assertThat(bash.requireVersion(folder)).contains("bash");
        assertThatThrownBy(() -> new Tool("bash", "its-package", "100.0").requireVersion(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("is version", "install bash 100.0 or later", "apt install its-package");
    }

    @Test
    void aRunIsEndedAtItsTimeLimit() throws IOException {
        Tool sleep = new Tool("sleep", "coreutils");
        Needs.tools(sleep);
        assertThat(sleep.attempt(folder, List.of("600"), 0).status()).isNotZero();
    }

    @Test
    void aFailureQuotesTheFirstError() {
        Tool shell = new Tool("sh", "dash");
        Needs.tools(shell);
        assertThatThrownBy(
                        () -> shell.run(folder, List.of("-c", "echo start; echo 'ERROR: why' >&2; echo end; exit 3")))
                .isInstanceOf(IOException.class)
                .hasMessage("sh failed with status 3: ERROR: why");
    }
}
