package dev.tagline.rtl.cosim;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.rtl.Hardware;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A user's own Verilog: what {@code rtl} wrote, or a copy of {@code hw/}, after their edits. */
public final class EditedRtl {
    /** The names also go into generated C++ and onto a command line. */
    private static final String PLAIN_NAME = "\\w[\\w.-]*";

    private final SortedMap<String, String> files = new TreeMap<>();

    /** Reads every Verilog file in a folder and below it. Refuses a folder without the top module. */
    public EditedRtl(Path folder) {
        String where = "--rtl " + Text.escaped(folder.toString());
        try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : tree.filter(EditedRtl::isVerilog).toList()) {
                String name = String.valueOf(file.getFileName());
                if (!name.matches(PLAIN_NAME)) {
                    throw new BadInputException(
                            where + ": rename " + Text.quoted(name) + " with only letters, digits, '_', '.' and '-'");
                }
                if (files.put(name, new String(Files.readAllBytes(file), StandardCharsets.UTF_8)) != null) {
                    throw new BadInputException(where + " has two files named " + name);
                }
            }
        } catch (UncheckedIOException failure) {
            throw new BadInputException(
                    where + ": " + Text.reason(Objects.requireNonNull(failure.getCause())), failure);
        } catch (IOException failure) {
            throw new BadInputException(where + ": " + Text.reason(failure), failure);
        }
        if (files.values().stream().noneMatch(text -> text.contains("module " + Hardware.TOP))) {
            throw new BadInputException(where + " has no .sv or .v file with the module " + Hardware.TOP);
        }
    }

    /** The text of each file, by its name without its folder. */
    SortedMap<String, String> files() {
        return files;
    }

    private static boolean isVerilog(Path file) {
        return Files.isRegularFile(file) && String.valueOf(file.getFileName()).matches("(?s)[^.].*\\.s?vh?");
    }
}
