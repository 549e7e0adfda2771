package dev.tagline.cli;

import dev.tagline.report.text.TextTable;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** The text of {@code --help}. */
final class Help {
    private static final int WIDTH = 100;
    private static final int DESCRIPTION_COLUMN = 30;

    private Help() {}

    static String overview() {
        TextTable commands = new TextTable("Commands:", "").alignLeft(1);
        for (Verb command : Verb.values()) {
            commands.add("  " + command.word(), command.summary);
        }
        return "Tagline, a hardware-accurate cache model.\n\nUsage: tagline COMMAND [OPTIONS]\n\n" + commands + """

                'tagline COMMAND --help' lists a command's options; 'tagline --version' prints the version.

                Example:
                  tagline replay traces/openarena-1m.txt.zst
                """;
    }

    static String of(Verb entry, Command command, Options options) {
        StringBuilder help = new StringBuilder(entry.summary + ".\n\n");
        help.append(("Usage: tagline " + entry.word() + " [OPTIONS] " + command.operands()).strip());
        help.append("\n\nOptions (defaults in brackets):\n");
        for (Option option : options.getOptions()) {
            describe(option, help);
        }
        return help + "\nExamples:\n" + command.examples().indent(2);
    }

    private static void describe(Option option, StringBuilder help) {
        StringBuilder line = new StringBuilder(option.getOpt() == null ? "  " : "  -" + option.getOpt() + ", ");
        line.append("--").append(option.getLongOpt()).append(option.hasArg() ? " " + option.getArgName() : "");
        for (String word : option.getDescription().split(" ", -1)) {
            if (line.length() + 1 + word.length() > WIDTH) {
                help.append(line).append('\n');
                line.setLength(0);
            }
            line.append(" ".repeat(Math.max(1, DESCRIPTION_COLUMN - line.length())))
                    .append(word);
        }
        help.append(line).append('\n');
    }
}
