package dev.tagline.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.rtl.tool.Needs;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LintTest {
    private static final Tool BASH = new Tool("bash", "bash");

    @Tag("slow")
    @Test
    void theWholeCacheIsCleanInVerilatorAndIcarusWithEveryPolicy(@TempDir Path folder) throws IOException {
        Needs.tools(BASH, Tool.VERILATOR, Needs.ICARUS);
        String script = Path.of("hw/lint").toAbsolutePath().toString();
        assertThat(BASH.run(folder, List.of(script))).isEqualTo("hw/lint: clean\n");
    }
}
