package dev.tagline.rtl.mutation;

import dev.tagline.rtl.SourceLines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One fault: a bit at a cell's port is inverted, stuck, or inverted according to another bit.
 *
 * @param command the line of Yosys's {@code mutate -list} that plants it
 */
public record Mutant(String command) {
    private static final Pattern SOURCE = Pattern.compile("([\\w.-]+):(\\d+)\\.\\d+-");

    /** The command that plants it so that it is active while an input, which is added if need be, has a value. */
    String switchedBy(String input, int width, int value) {
        return command.replaceFirst("^mutate", "mutate -ctrl " + input + " " + width + " " + value);
    }

    /** A fault on a clock has no meaning in a model that advances by cycles. */
    boolean isOnClock() {
        return option("port").equals("CLK");
    }

    public boolean isInPolicy() {
        return command.matches(".* -cell (\\$flatten\\\\)?policy\\..*") || command.contains(" -wire policy.");
    }

    /** For people: the fault, and then the lines of Verilog that its cell came from. */
    List<String> describe(SourceLines sources) {
        String fault = switch (option("mode")) {
            case "inv" -> "inverted";
            case "const0" -> "stuck at 0";
            case "const1" -> "stuck at 1";
            case "cnot0" -> "inverted while bit " + option("ctrlbit") + " is 0";
            default -> "inverted while bit " + option("ctrlbit") + " is 1";
        };
        String cell = option("cell");
        // Yosys names the flip-flops that it has reshaped after its own source.
        String type = cell.contains("ff.cc") ? "dff" : cell.replaceAll(".*\\$([a-z_]+)\\$.*", "$1");
        String wire = option("wire").isEmpty()
                ? ""
                : " (" + option("wire").replaceAll("genblk\\d+\\.", "") + "[" + option("wirebit") + "])";
        List<String> lines = new ArrayList<>();
        lines.add("bit " + option("portbit") + " of port " + option("port") + " of " + type + wire + " is " + fault);
        Matcher source = SOURCE.matcher(cell);
        if (!source.find()) {
            source = SOURCE.matcher(command);
        }
        source.reset()
                .results()
                .map(found -> sources.quote(found.group(1), Integer.parseInt(found.group(2)), ""))
                .distinct()
                .forEach(lines::add);
        return lines;
    }

    private String option(String name) {
        List<String> words = List.of(command.split(" ", -1));
        int at = words.indexOf("-" + name);
        return at < 0 ? "" : words.get(at + 1);
    }
}
