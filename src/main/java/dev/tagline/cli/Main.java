package dev.tagline.cli;

import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.terminal.StandardOutput;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.ClosedPipeException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.register.host.Vectors;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** Picks the command, and turns what it throws into a message and an exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        // Otherwise Chronicle takes settings from any file named system.properties in or above the working directory.
        System.setProperty("system.properties", "/nonexistent/system.properties");
        // Its thread for releasing memory would only delay the exit.
        System.setProperty("background.releaser", "false");
        String trainingFolder = System.getProperty("tagline.training");
        if (trainingFolder != null) {
            Training.runIn(trainingFolder);
            return;
        }

        HeadStart.takeFor(words);
        // The launcher can tell whether standard error is a terminal; Java cannot.
        boolean interactive = Boolean.getBoolean("tagline.terminal");
        System.exit(run(
                words,
                new Terminal(
                        new FileInputStream(FileDescriptor.in),
                        StandardOutput.over(new FileOutputStream(FileDescriptor.out)),
                        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                        interactive)));
    }

    static int run(String[] words, Terminal terminal) {
        try {
            int status = dispatch(words, terminal);
            terminal.out().flush();
            return status;
        } catch (ClosedPipeException readerHasGone) {
            return Command.DONE;
        } catch (BadInputException refusal) {
            terminal.note(String.valueOf(refusal.getMessage()));
            return Command.BAD_INPUT;
        } catch (IOException failure) {
            return explain(failure, terminal);
        } catch (UncheckedIOException failure) {
            return explain(Objects.requireNonNull(failure.getCause()), terminal);
        } catch (OutOfMemoryError exhausted) {
            terminal.note("out of memory (" + exhausted.getMessage() + ") with a Java heap of "
                    + Quantities.roundedBytes(Runtime.getRuntime().maxMemory())
                    + "; ask for less at once, or allow more with ulimit -v or -Xmx in TAGLINE_JAVA_OPTIONS");
            return Command.BAD_INPUT;
        } catch (RuntimeException bug) {
            terminal.note("internal error");
            bug.printStackTrace(terminal.err());
        }
        return Command.FAILED;
    }

    /** An output reports its own failures, so a lack of room here is one for working files. */
    private static int explain(IOException failure, Terminal terminal) {
        String reason = Text.reason(failure);
        if (!reason.matches(".*(No space left|quota exceeded|File too large).*")) {
            terminal.note(reason);
            return Command.FAILED;
        }
        terminal.note("cannot write working files in TMPDIR or the cache folder: " + reason);
        return Command.BAD_INPUT;
    }

    private static int dispatch(String[] words, Terminal terminal) throws IOException {
        if (words.length == 0) {
            terminal.err().print(Help.overview());
            return Command.BAD_INPUT;
        }
        switch (words[0]) {
            case "--help", "-h", "help" -> {
                if (words.length > 1) {
                    return dispatch(new String[] {words[1], "--help"}, terminal);
                }
                terminal.out().print(Help.overview());
            }
            case "--version" -> {
                String version = Main.class.getPackage().getImplementationVersion();
                terminal.out().println("tagline " + Objects.requireNonNullElse(version, "(not packaged)"));
                terminal.out().println("tag match: " + Vectors.describe());
            }
            default -> {
                Verb entry = Arguments.choice("the command", words[0], Verb.class);
                return run(entry, Arrays.copyOfRange(words, 1, words.length), terminal);
            }
        }
        return Command.DONE;
    }

    private static int run(Verb entry, String[] words, Terminal terminal) throws IOException {
        Command command = entry.create();
        Options options = new Options();
        command.declare(options);
        options.addOption(new Option("h", "help", false, "show this help"));
        CommandLine line = parse(entry, options, words);
        if (line.hasOption("help")) {
            terminal.out().print(Help.of(entry, command, options));
            return Command.DONE;
        }
        if (entry != Verb.GENERATE) {
            Outputs.refuseStandardOutputOnto(line.getArgList());
        }
        return command.run(new Arguments(line), terminal);
    }

    private static CommandLine parse(Verb entry, Options options, String[] words) {
        try {
            // An abbreviation that works today would break when a later release adds an option.
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, words);
        } catch (MissingArgumentException missing) {
            throw new BadInputException("--" + missing.getOption().getLongOpt() + " needs a value", missing);
        } catch (ParseException wrong) {
            if (wrong instanceof UnrecognizedOptionException unknown) {
                CacheOptions.refuseIfOnlyForReplay(unknown.getOption(), entry.word());
            }
            throw new BadInputException(
                    Text.escaped(String.valueOf(wrong.getMessage())) + "; 'tagline " + entry.word()
                            + " --help' lists the options",
                    wrong);
        }
    }
}
