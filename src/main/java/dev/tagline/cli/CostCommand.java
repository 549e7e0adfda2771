package dev.tagline.cli;

import dev.tagline.cache.Geometry;
import dev.tagline.policy.PolicySpec;
import dev.tagline.report.CostReport;
import dev.tagline.report.OutputFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Options;

final class CostCommand implements Command {
    @Override
    public String operands() {
        return "";
    }

    @Override
    public String examples() {
        return """
                tagline cost -p all
                tagline cost --size 2M --ways 16 -p drrip,lirs --registers
                """;
    }

    @Override
    public void declare(Options options) {
        PolicyOptions.declare(options);
        CacheOptions.declareGeometry(options);
        CacheOptions.declareWritePolicy(options);
        options.addOption(Arguments.flag("registers", "list every register with its depth and width"));
        options.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuseOperands();
        OutputFormat format = arguments.format();
        Geometry geometry = CacheOptions.geometry(arguments);
        List<CostReport.Entry> entries = new ArrayList<>();
        for (PolicySpec policy : PolicyOptions.select(arguments, terminal, wanted -> wanted.bill(geometry))) {
            entries.add(new CostReport.Entry(policy.label(), policy.bill(geometry)));
        }
        CostReport report = new CostReport(entries);
        boolean itemised = arguments.has("registers");
        if (format == OutputFormat.TABLE) {
            terminal.out().print(report.heading() + "\n" + report.totalsTable());
            terminal.out().print(itemised ? "\n" + report.registersTable() : "");
        } else {
            (itemised ? report.registers() : report.totals()).print(format, terminal.out());
        }
        return DONE;
    }
}
