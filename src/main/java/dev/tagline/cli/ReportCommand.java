package dev.tagline.cli;

import dev.tagline.common.BadInputException;
import dev.tagline.common.WholeFile;
import dev.tagline.report.HtmlReport;
import dev.tagline.report.Merged;
import dev.tagline.report.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.cli.Options;

final class ReportCommand implements Command {
    @Override
    public String operands() {
        return "DIR|CSV...";
    }

    @Override
    public String examples() {
        return """
                tagline report results -o report.html
                tagline report results monday.csv --format csv > all.csv
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued(
                'o',
                "output",
                "FILE",
                "write a page with charts; or, to FILE.csv or FILE.json or with --format, that"));
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        OutputFormat format = arguments.choice("format", formatNamedBy(arguments.text("output", "")));
        List<String> sources = arguments.operands("sweep folder or a CSV file");
        Merged merged = Merged.read(sources.stream().map(Arguments::toPath).toList());
        merged.gaps().forEach(terminal::note);
        merged.doubts().forEach(terminal::note);
        if (merged.isEmpty()) {
            throw new BadInputException("there are no results to report");
        }
        if (!arguments.has("output")) {
            merged.print(format, terminal.out());
        } else {
            Path file = arguments.target("output", sources);
            if (format == OutputFormat.TABLE && !arguments.has("format")) {
                HtmlReport.write(file, merged);
            } else {
                WholeFile.write(file, out -> merged.print(format, out));
            }
        }
        return merged.gaps().isEmpty() ? DONE : FAILED;
    }

    private static OutputFormat formatNamedBy(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        return name.endsWith(".csv")
                ? OutputFormat.CSV
                : name.endsWith(".json") ? OutputFormat.JSON : OutputFormat.TABLE;
    }
}
