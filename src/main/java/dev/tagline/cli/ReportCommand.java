package dev.tagline.cli;

import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.FileKind;
import dev.tagline.cli.options.Outputs;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.WholeFile;
import dev.tagline.report.Merged;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.html.HtmlReport;
import dev.tagline.report.text.MergedTable;
import dev.tagline.sweep.SavedSweeps;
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
                # A CSV of 'cost --synthesize --liberty' adds the policies' areas.
                tagline report results costs.csv -o report.html
                """;
    }

    @Override
    public void declare(Options options) {
        options.addOption(Arguments.valued(
                'o', "output", "FILE", "write FILE.html, a page with charts; or FILE.csv, FILE.json or the --format"));
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        String name = arguments.text("output", "").toLowerCase(Locale.ROOT);
        OutputFormat format = arguments.choice("format", formatNamedBy(name));
        List<String> sources = arguments.operands("sweep folder or a CSV file");
        boolean hasFormat = arguments.has("format") || format != OutputFormat.TABLE;
        boolean isPage = !hasFormat || name.endsWith(".html") || name.endsWith(".htm");
        FileKind kind = isPage ? FileKind.page() : FileKind.results(format);
        Path file = arguments.has("output") ? Outputs.file(arguments, "output", kind) : null;
        Merged merged =
                SavedSweeps.merge(sources.stream().map(Arguments::toPath).toList(), terminal::note);
        merged.gaps().forEach(terminal::note);
        merged.doubts().forEach(terminal::note);
        if (merged.isEmpty()) {
            throw new BadInputException("there are no results to report");
        }
        if (file == null) {
            MergedTable.print(merged, format, terminal.out());
        } else if (!isPage) {
            WholeFile.write(file, out -> MergedTable.print(merged, format, out));
        } else {
            HtmlReport.write(file, merged);
            if (hasFormat) {
                MergedTable.print(merged, format, terminal.out());
            }
        }
        return merged.gaps().isEmpty() ? DONE : FAILED;
    }

    private static OutputFormat formatNamedBy(String name) {
        return name.endsWith(".csv")
                ? OutputFormat.CSV
                : name.endsWith(".json") ? OutputFormat.JSON : OutputFormat.TABLE;
    }
}
