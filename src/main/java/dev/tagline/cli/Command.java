package dev.tagline.cli;

import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.terminal.Terminal;
import java.io.IOException;
import org.apache.commons.cli.Options;

/** One verb of the command line. {@link Verb} lists them. */
interface Command {
    int DONE = 0;
    int FAILED = 1;
    int BAD_INPUT = 2;

    /** What follows the options in the usage line, such as "TRACE...". */
    String operands();

    /** Lines for the end of the help: at least one whole command to copy. */
    String examples();

    void declare(Options options);

    /** Does the work and returns the exit status. */
    int run(Arguments arguments, Terminal terminal) throws IOException;
}
