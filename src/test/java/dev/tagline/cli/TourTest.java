package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the tour, and holds the page to what they print. */
class TourTest {
    private static final Path PAGE = Path.of("docs/tour.md");
    private static final Path FRESH_PAGE = Path.of("target/tour.md");

    /** A command, and the output below it. */
    private static final Pattern STEP = Pattern.compile("(?ms)^(\\$ \\./tagline ([^\\n]*)\\n).*?(?=^\\$ |^```)");

    @Test
    void thePageShowsWhatTheProgramPrints(@TempDir Path folder) throws IOException {
        String page = Files.readString(PAGE);
        String fresh = STEP.matcher(page)
                .replaceAll(step -> Matcher.quoteReplacement(step.group(1) + output(step.group(2), folder)));
        Files.writeString(FRESH_PAGE, fresh);

        assertThat(STEP.matcher(page).results().count())
                .isPositive()
                .isEqualTo(page.lines().filter(line -> line.startsWith("$")).count());
        assertThat(page)
                .as("if the change is meant, copy %s to %s", FRESH_PAGE, PAGE)
                .isEqualTo(fresh);
    }

    private static String output(String command, Path folder) {
        Object[] words = Arrays.stream(command.split(" "))
                .map(word -> word.endsWith(".txt") ? folder.resolve(word) : word)
                .toArray();
        Run run = Run.tagline(words).succeeded();
        return (run.err() + run.out()).replace(folder + "/", "");
    }
}
