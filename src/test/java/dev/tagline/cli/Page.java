package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual, whose examples are held to the truth. */
final class Page {
    /** A command, and the output below it. */
    private static final Pattern STEP = Pattern.compile("(?ms)^(\\$ \\./tagline ([^\\n]*)\\n).*?(?=^\\$ |^```)");

    private final Path path;
    private final String text;

    Page(String name) throws IOException {
        path = Path.of(name);
        text = Files.readString(path);
    }

    List<String> codeIn(String language) {
        return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Runs each command after a "$". The text files and jars that they name are in the folder. */
    void showsWhatItsCommandsPrint(Path folder) throws IOException {
        String fresh = STEP.matcher(text)
                .replaceAll(step -> Matcher.quoteReplacement(step.group(1) + output(step.group(2), folder)));
        Path freshPage = Files.writeString(Path.of("target").resolve(path.getFileName()), fresh);

        assertThat(STEP.matcher(text).results().count())
                .isPositive()
                .isEqualTo(text.lines().filter(line -> line.startsWith("$")).count());
        assertThat(text)
                .as("if the change is meant, copy %s to %s", freshPage, path)
                .isEqualTo(fresh);
    }

    private static String output(String command, Path folder) {
        Object[] words = Arrays.stream(command.split(" "))
                .map(word -> word.endsWith(".txt") || word.endsWith(".jar") ? folder.resolve(word) : word)
                .toArray();
        Run run = Run.tagline(words).succeeded();
        return (run.err() + run.out()).replace(folder + "/", "");
    }
}
