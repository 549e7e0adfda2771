package dev.tagline.cli.support;

import dev.tagline.cli.Main;
import dev.tagline.rtl.tool.Needs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Other processes for tests. */
public final class Programs {
    private Programs() {}

    /** The command that starts Tagline in a JVM of its own, from the classes under test. */
    public static List<String> tagline(Object... words) {
        Stream<String> java = Stream.of(
                System.getProperty("java.home") + "/bin/java",
                "@" + Path.of("src/main/dist/lib/chronicle.options").toAbsolutePath(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return Stream.concat(java, Arrays.stream(words).map(String::valueOf)).toList();
    }

    /** The path of a program that the test cannot do without. Daemons lie outside an ordinary user's PATH. */
    static String needed(String program, String debianPackage) {
        Optional<Path> found = Stream.of(
                        (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        Needs.that(found.isPresent(), program + " is not on the PATH (on Debian: apt install " + debianPackage + ")");
        return found.orElseThrow().toString();
    }

    static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Kills a process and its children. */
    static void end(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
