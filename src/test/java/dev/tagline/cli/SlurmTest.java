package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.cli.support.Programs;
import dev.tagline.cli.support.SlurmCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shipped job-array script, under a real Slurm. */
class SlurmTest {
    private static final Path SCRIPT =
            Path.of("src/main/dist/slurm/sweep.sbatch").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    @Timeout(180)
    void aJobArrayMergesToAPlainRunAndOneWithGapsIsRefused() throws Exception {
        Path trace = folder.resolve("a trace.txt");
        Run.tagline("generate", "clustered", "--count", 5000, "--writes", 0.3, "-o", trace)
                .succeeded();
        List<String> grid = List.of("--size=4K,8K", "--ways=2,4", "--policy=rand,drrip,opt", trace.toString());
        Path out = folder.resolve("out");
        List<String> job = with(grid, "--export=ALL,TAGLINE=" + launcher(), SCRIPT, "--out", out);

        try (SlurmCluster slurm = new SlurmCluster(folder)) {
            slurm.start();

            assertThat(slurm.run(with(job, "--array=0,2"))).containsExactly("FAILED 2", "FAILED 2");
            assertThat(logs()).contains("--array must be a range without gaps");
            assertThat(out).doesNotExist();

            assertThat(slurm.run(with(job, "--array=1-3")))
                    .as(logs())
                    .hasSize(3)
                    .containsOnly("COMPLETED 0");
        }

        assertThat(logs()).contains("shard 0/3: 4 points", "shard 1/3: 4 points", "shard 2/3: 4 points");
        Run plain = Run.tagline(with(grid, "sweep", "--format=csv", "--out", folder.resolve("plain"))
                .toArray());
        assertThat(plain.rows()).hasSize(12);
        assertThat(Run.tagline("report", out, "--format=csv")).isEqualTo(new Run(0, plain.out(), ""));
    }

    private Path launcher() throws IOException {
        String command = Programs.tagline().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path file = Files.writeString(folder.resolve("tagline"), "#!/bin/sh\nexec " + command + " \"$@\"\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private String logs() throws IOException {
        StringBuilder text = new StringBuilder();
        try (var files = Files.newDirectoryStream(folder, "tagline-sweep-*.log")) {
            for (Path file : files) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    private static List<String> with(List<String> last, Object... first) {
        return Stream.concat(Stream.of(first).map(String::valueOf), last.stream())
                .toList();
    }
}
