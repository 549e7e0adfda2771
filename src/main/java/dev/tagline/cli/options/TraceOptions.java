package dev.tagline.cli.options;

import dev.tagline.cli.terminal.Terminal;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.Masters;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.text.layout.Overrides;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.cli.Options;

/** The options of every command that reads a trace. */
public final class TraceOptions {
    private TraceOptions() {}

    public static void declare(Options options) {
        options.addOption(
                Arguments.valued("input-format", "NAME", String.join(", ", TraceReader.formatNames()) + " (detected)"));
        options.addOption(
                Arguments.valued("columns", "LIST", "in order: op, address, size, pc, master, time or - (detected)"));
        options.addOption(Arguments.valued("radix", "N", "of addresses without 0x: 2, 10 or 16 (16)"));
        options.addOption(
                Arguments.valued("ops", "LIST", "the file's operations, as in read=0,write=1,fetch=2,skip=3"));
        options.addOption(Arguments.valued("kinds", "KINDS", "data, fetch (instructions) or all (data)"));
        options.addOption(Arguments.flag("no-split", "one access per record, however many lines it touches"));
        options.addOption(Arguments.flag("skip-bad", "skip bad text lines and count them"));
        options.addOption(Arguments.valued("master", "LIST", "only these masters: gpu, cpu or hex ids (all)"));
        options.addOption(Arguments.valued("limit", "N", "stop after N accesses (all)"));
    }

    public static ReadOptions read(Arguments arguments, int lineBytes) {
        ReadOptions options = ReadOptions.defaults(lineBytes)
                .withLayout(layout(arguments))
                .withOnlyMasters(masters(arguments))
                .withLimit(arguments.whole("limit", Long.MAX_VALUE, 1, Long.MAX_VALUE));
        if (arguments.has("kinds")) {
            options = options.withKinds(arguments.choice("kinds", Kinds.DATA));
        }
        if (arguments.has("input-format")) {
            options = options.withFormat(arguments.required("input-format"));
        }
        if (arguments.has("no-split")) {
            options = options.withoutSplitting();
        }
        return arguments.has("skip-bad") ? options.withBadLinesSkipped() : options;
    }

    /** The file that an operand names, or standard input for "-". */
    public static TraceSource source(String operand, Terminal terminal) {
        return operand.equals("-")
                ? TraceSource.of(operand, terminal.in())
                : TraceSource.of(operand, Arguments.toPath(operand));
    }

    private static Overrides layout(Arguments arguments) {
        return Overrides.parse(
                arguments.has("columns") ? arguments.required("columns") : null,
                arguments.has("radix") ? arguments.required("radix") : null,
                arguments.has("ops") ? String.join(",", arguments.all("ops")) : null);
    }

    /** The ids to keep; none for all. */
    private static Set<Integer> masters(Arguments arguments) {
        Set<Integer> ids = new TreeSet<>();
        boolean all = false;
        for (String word : arguments.list("master", "all")) {
            if (word.equalsIgnoreCase("all")) {
                all = true;
            } else {
                ids.addAll(Masters.named(word));
            }
        }
        return all ? Set.of() : ids;
    }
}
