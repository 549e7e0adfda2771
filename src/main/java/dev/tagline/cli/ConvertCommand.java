package dev.tagline.cli;

import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.LevelOptions;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.WholeFile;
import dev.tagline.levels.FilteredCopy;
import dev.tagline.levels.Front;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.write.Conversion;
import dev.tagline.trace.write.TraceWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;

/** Copies a trace into another format. */
final class ConvertCommand implements Command {
    @Override
    public String operands() {
        return "TRACE -o FILE";
    }

    @Override
    public String examples() {
        return """
                tagline convert traces/openarena-1m.txt.zst -o openarena.packed
                tagline convert openarena.packed --master gpu --to din -o gpu.din.gz
                tagline convert program.lackey.xz --l1i 32K --l1d 32K --l2 256K -o behind-l2.packed
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued(
                'o', "output", "FILE", "where to write; .gz, .xz and .zst compress, and - is standard output"));
        options.addOption(Arguments.valued("to", "FORMAT", String.join(", ", TraceWriter.formatNames()) + " (packed)"));
        options.addOption(Arguments.valued(
                "line", "BYTES", "the line size, if the new format cannot hold sizes or block numbers (64)"));
        LevelOptions.declare(options);
        PolicyOptions.declarePlugins(options);
        TraceOptions.declare(options);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        TraceSource source = TraceOptions.source(arguments.operand("trace"), terminal);
        FileKind kind = FileKind.trace(arguments.text("to", "packed"));
        Path output = arguments.required("output").equals("-") ? null : Outputs.file(arguments, "output", kind);
        ReadOptions options = TraceOptions.read(arguments, CacheOptions.lineBytes(arguments));
        Front front = LevelOptions.front(arguments);
        String format = arguments.text("to", "packed");
        if (front.isEmpty()) {
            try (Conversion conversion = new Conversion(source, options, format)) {
                write(conversion::writeTo, output, terminal);
                conversion.notes().forEach(terminal::note);
            }
        } else {
            try (FilteredCopy copy = new FilteredCopy(source, front, options, format)) {
                write(copy::writeTo, output, terminal);
                copy.notes().forEach(terminal::note);
            }
        }
        return DONE;
    }

    /** Without a file, it writes to standard output. */
    private static void write(WholeFile.Writing trace, @Nullable Path file, Terminal terminal) throws IOException {
        if (file == null) {
            trace.writeTo(terminal.out());
        } else {
            TraceWriter.writeFile(file, trace);
        }
    }
}
