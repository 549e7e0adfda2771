package dev.tagline;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JVM ignores a compile command that matches nothing, so a rename would undo the tuning in silence. */
class SpeedOptionsTest {
    private static final Pattern METHODS = Pattern.compile("(?m)^-XX:CompileCommand=\\w+,([^,\\n]+)");

    @Test
    void everyPatternMatchesAMethod() throws IOException {
        List<String> patterns = METHODS.matcher(Files.readString(Path.of("src/main/dist/lib/speed.options")))
                .results()
                .map(command -> command.group(1))
                .toList();

        assertThat(patterns).isNotEmpty().allMatch(SpeedOptionsTest::matchesAMethod);
    }

    @Test
    void aRenamedClassOrMethodWouldBeNoticed() {
        assertThat(matchesAMethod("dev.tagline.cache.Tags::find")).isTrue();
        assertThat(matchesAMethod("dev.tagline.cache.Tags::lookUp")).isFalse();
        assertThat(matchesAMethod("dev.tagline.replay.Tags::*")).isFalse();
    }

    private static boolean matchesAMethod(String pattern) {
        Pattern wanted = Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
        return PackageOrderTest.PRODUCT.stream()
                .flatMap(type -> type.getMethods().stream())
                .map(SpeedOptionsTest::nameOf)
                .anyMatch(wanted.asMatchPredicate());
    }

    private static String nameOf(JavaCodeUnit method) {
        return method.getOwner().getName() + "::" + method.getName();
    }
}
