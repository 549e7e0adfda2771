package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.cli.options.Arguments;
import dev.tagline.cli.options.CacheOptions;
import dev.tagline.cli.options.PolicyOptions;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.text.PolicyList;
import java.io.IOException;
import org.apache.commons.cli.Options;

final class PoliciesCommand implements Command {
    @Override
    public String operands() {
        return "";
    }

    @Override
    public String examples() {
        return """
                tagline policies
                tagline policies --ways 16 -p lirs,lru-k
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options, "the policies or presets to list, separated by commas (all)");
        CacheOptions.declareGeometry(options);
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        PolicyList list = new PolicyList(
                PolicyOptions.select(arguments, Catalogue.ALL, terminal, policy -> policy.settings(geometry)),
                geometry);
        if (format == OutputFormat.TABLE) {
            terminal.out().print(list.table());
        } else {
            list.records().print(format, terminal.out());
        }
        return DONE;
    }
}
