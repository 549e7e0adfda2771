package dev.tagline.cli.options;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.OutputFormat;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** A parsed command line, read by long option name. A bad value is refused with the option's name. */
public final class Arguments {
    private final CommandLine line;

    /** Values that stand in for those given. An empty list takes the option away. */
    private final Map<String, List<String>> replaced;

    public Arguments(CommandLine line) {
        this(line, Map.of());
    }

    private Arguments(CommandLine line, Map<String, List<String>> replaced) {
        this.line = line;
        this.replaced = replaced;
    }

    /** These arguments with other values for one option, or with none. */
    Arguments with(String name, String... values) {
        Map<String, List<String>> more = new HashMap<>(replaced);
        more.put(name, List.of(values));
        return new Arguments(line, more);
    }

    public static Option flag(String name, String description) {
        return new Option(null, name, false, description);
    }

    public static Option valued(String name, String valueName, String description) {
        Option option = new Option(null, name, true, description);
        option.setArgName(valueName);
        return option;
    }

    public static Option valued(char letter, String name, String valueName, String description) {
        Option option = new Option(String.valueOf(letter), name, true, description);
        option.setArgName(valueName);
        return option;
    }

    /** The option that {@link #format()} reads. */
    public static Option formatOption() {
        return valued("format", "FORMAT", "table, csv or json (table)");
    }

    public OutputFormat format() {
        return choice("format", OutputFormat.TABLE);
    }

    /** The cells of the options given that can change a count. */
    public Map<OptionColumn, Object> optionColumns() {
        Map<OptionColumn, Object> cells = new EnumMap<>(OptionColumn.class);
        for (OptionColumn column : OptionColumn.values()) {
            String name = column.option();
            if (has(name)) {
                cells.put(
                        column,
                        column.cell(
                                switch (column.form()) {
                                    case FLAG -> "1";
                                    case MASTERS, LIST -> String.join(",", all(name));
                                    default -> required(name);
                                }));
            }
        }
        return cells;
    }

    public boolean has(String name) {
        List<String> values = replaced.get(name);
        return values == null ? line.hasOption(name) : !values.isEmpty();
    }

    /** The value of every use of an option that may be repeated. */
    public List<String> all(String name) {
        String[] values = line.getOptionValues(name);
        return replaced.getOrDefault(name, values == null ? List.of() : List.of(values));
    }

    /** The comma-separated items of every use of an option. */
    public List<String> list(String name, String fallback) {
        List<String> items = new ArrayList<>();
        for (String item : (has(name) ? String.join(",", all(name)) : fallback).split(",", -1)) {
            items.add(item.strip());
        }
        return items;
    }

    /** An option's value; the last, if it is given twice. */
    public String text(String name, String fallback) {
        List<String> values = all(name);
        return values.isEmpty() ? fallback : values.get(values.size() - 1);
    }

    /** The value of each of these options that was given; empty for a flag. */
    Map<String, String> texts(List<String> names) {
        Map<String, String> given = new HashMap<>();
        for (String name : names) {
            if (has(name)) {
                given.put(name, text(name, ""));
            }
        }
        return given;
    }

    public String required(String name) {
        if (!has(name)) {
            throw new BadInputException("--" + name + " is required");
        }
        return text(name, "");
    }

    public long whole(String name, long fallback, long least, long most) {
        return has(name) ? Quantities.parseWhole("--" + name, required(name), least, most) : fallback;
    }

    public int integer(String name, int fallback, int least, int most) {
        return (int) whole(name, fallback, least, most);
    }

    /** The comma-separated numbers of an option; none if it is not given. */
    public List<Integer> integers(String name, int least, int most) {
        List<Integer> values = new ArrayList<>();
        for (String item : has(name) ? list(name, "") : List.<String>of()) {
            values.add((int) Quantities.parseWhole("--" + name, item, least, most));
        }
        return values;
    }

    public long bytes(String name, long fallback) {
        return has(name) ? Quantities.parseBytes("--" + name, required(name)) : fallback;
    }

    public Path path(String name) {
        return toPath(required(name));
    }

    public static Path toPath(String name) {
        // Java would take it for the current folder, where an unset shell variable should not send anything.
        if (name.isEmpty()) {
            throw new BadInputException("a file or folder name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new BadInputException(
                    Text.quoted(name) + " is not a file name here: " + invalid.getReason(), invalid);
        }
    }

    public <E extends Enum<E>> E choice(String name, E fallback) {
        return has(name) ? choice("--" + name, required(name), fallback.getDeclaringClass()) : fallback;
    }

    /** The constant that a word names, in lower case and with "-" for "_". */
    public static <E extends Enum<E>> E choice(String what, String word, Class<E> type) {
        List<String> words = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            String spelled = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (spelled.equalsIgnoreCase(word)) {
                return constant;
            }
            words.add(spelled);
        }
        throw new BadInputException(what + " is one of " + String.join(", ", words) + ", not " + Text.quoted(word));
    }

    public List<String> allOperands() {
        return line.getArgList();
    }

    /** One or more operands. */
    public List<String> operands(String what) {
        if (line.getArgList().isEmpty()) {
            throw new BadInputException("name a " + what + "; --help shows how");
        }
        return line.getArgList();
    }

    /** Exactly one operand. */
    public String operand(String what) {
        List<String> operands = operands(what);
        if (operands.size() > 1) {
            throw new BadInputException("this command takes one " + what + ", not " + operands.size());
        }
        return operands.get(0);
    }

    public void refuseOperands() {
        if (!line.getArgList().isEmpty()) {
            throw new BadInputException("this command takes only options, not "
                    + Text.quoted(line.getArgList().get(0)));
        }
    }
}
