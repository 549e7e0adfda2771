package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.policy.Catalogue;
import dev.tagline.report.OutputFormat;
import dev.tagline.report.PolicyList;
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
