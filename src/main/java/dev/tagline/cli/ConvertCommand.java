package dev.tagline.cli;

import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.options.TraceOptions;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.write.Conversion;
import dev.tagline.trace.write.TraceWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.cli.Options;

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
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued(
                'o', "output", "FILE", "where to write; .gz, .xz and .zst compress, and - is standard output"));
        options.addOption(Arguments.valued("to", "FORMAT", String.join(", ", TraceWriter.formatNames()) + " (packed)"));
        options.addOption(Arguments.valued(
                "line", "BYTES", "the line size, if the new format cannot hold sizes or block numbers (64)"));
        TraceOptions.declare(options);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        TraceSource source = TraceOptions.source(arguments.operand("trace"), terminal);
        FileKind kind = FileKind.trace(arguments.text("to", "packed"));
        Path output = arguments.required("output").equals("-") ? null : Outputs.file(arguments, "output", kind);
        ReadOptions options = TraceOptions.read(arguments, CacheOptions.lineBytes(arguments));
        try (Conversion conversion = new Conversion(source, options, arguments.text("to", "packed"))) {
            if (output == null) {
                conversion.writeTo(terminal.out());
            } else {
                TraceWriter.writeFile(output, conversion::writeTo);
            }
            conversion.notes().forEach(terminal::note);
        }
        return DONE;
    }
}
