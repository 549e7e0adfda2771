package dev.tagline.cli.options;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The check of every file that a command is told to write, made before the work starts. It guards against such slips as
 * {@code --html *.txt}, where the shell puts a trace in the place of the forgotten name.
 */
public final class Outputs {
    /** The options that name a file to read. */
    private static final List<String> INPUT_OPTIONS = List.of("plugin", "liberty", "from", "test");

    private Outputs() {}

    /** The file that an option names, in a command whose operands are its inputs. */
    public static Path file(Arguments arguments, String option, FileKind kind) throws IOException {
        List<String> inputs = new ArrayList<>(arguments.allOperands());
        INPUT_OPTIONS.forEach(name -> inputs.addAll(arguments.all(name)));
        return file(arguments, option, kind, inputs);
    }

    /** Refuses a place that cannot take a file, an input under any of its names, and a file of another kind. */
    public static Path file(Arguments arguments, String option, FileKind kind, List<String> inputs) throws IOException {
        Path file = arguments.path(option);
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + Text.escaped(file.toString()) + ": "
                    + (Files.isDirectory(file) ? "it is a folder" : "no such folder"));
        }
        refuseInput("--" + option, file, inputs);
        refuseOtherKind(option, file, kind);
        return file;
    }

    /** Refuses a file that has content, unless that is of this kind. */
    public static void refuseOtherKind(String option, Path file, FileKind kind) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0 && !kind.test().test(file)) {
            throw new BadInputException("--" + option + " would replace " + Text.escaped(file.toString())
                    + ", which is not " + kind.name() + "; choose another name, or delete it first");
        }
    }

    /** Refuses {@code >> trace}, which would spoil the trace, and could make it grow as fast as it is read. */
    public static void refuseStandardOutputOnto(List<String> inputs) throws IOException {
        refuseInput("standard output", Path.of("/dev/stdout"), inputs);
    }

    private static void refuseInput(String output, Path file, List<String> inputs) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        for (String input : inputs) {
            boolean isStandard = input.equals("-");
            Path path = Arguments.toPath(isStandard ? "/dev/stdin" : input);
            if (Files.exists(path) && Files.isSameFile(path, file)) {
                throw new BadInputException(output + " would replace "
                        + (isStandard ? "the file on standard input" : "the input " + Text.escaped(input))
                        + "; choose another name");
            }
        }
    }
}
