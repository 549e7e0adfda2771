package dev.tagline.report.text;

import dev.tagline.bench.Conditions;
import dev.tagline.common.Text;
import dev.tagline.report.Records;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.Cosimulation.Findings;
import dev.tagline.rtl.cosim.Verdict;
import dev.tagline.rtl.cosim.Verdict.Mismatch;
import java.util.ArrayList;
import java.util.List;

/** What a co-simulation found, for people and for scripts. */
public final class CosimReport {
    private static final List<String> COLUMNS =
            List.of("trace", "policy", "accesses", "cycles", "passed", "mismatch_cycle", "signal", "model", "verilog");

    private CosimReport() {}

    public static String table(Findings findings, Conditions conditions) {
        Hardware first = findings.verdicts().get(0).hardware();
        TextTable table = new TextTable("policy", "cycles", "").alignLeft(2);
        StringBuilder details = new StringBuilder();
        for (Verdict verdict : findings.verdicts()) {
            String policy = Text.escaped(verdict.hardware().policy().label());
            table.add(
                    policy,
                    Text.count(verdict.cycles()),
                    verdict.passed() ? "every port agrees on every cycle" : "FAILED");
            for (Mismatch mismatch : verdict.mismatches()) {
                details.append(policy + ": mismatch in cycle " + mismatch.cycle()
                        + (mismatch.cycle() < 0 ? ", while the RAMs are cleared" : "") + ": " + mismatch.signal()
                        + " is "
                        + mismatch.model() + " in the model and " + mismatch.verilog() + " in the Verilog\n");
            }
            verdict.dataError()
                    .ifPresent(error -> details.append(policy + ": wrong data in the model " + error + "\n"));
        }
        return Text.escaped(findings.trace()) + ": " + Text.count(findings.accesses(), "access") + ", "
                + conditions.backPressure().percent() + "% back-pressure with seed "
                + conditions.backPressure().seed()
                + "\nCache: " + first.geometry() + "; " + first.writePolicy() + "; "
                + first.geometry().addressBits()
                + "-bit addresses\nTiming: " + conditions.timing() + "\n\n" + table
                + (details.isEmpty() ? "" : "\n" + details);
    }

    /** A row for each design, with the first port that differed. */
    public static Records records(Findings findings) {
        List<List<Object>> rows = new ArrayList<>();
        for (Verdict verdict : findings.verdicts()) {
            List<Object> row = new ArrayList<>(List.of(
                    findings.trace(),
                    verdict.hardware().policy().label(),
                    findings.accesses(),
                    verdict.cycles(),
                    verdict.passed() ? 1 : 0));
            for (Mismatch mismatch : verdict.mismatches().stream().limit(1).toList()) {
                row.addAll(List.of(mismatch.cycle(), mismatch.signal(), mismatch.model(), mismatch.verilog()));
            }
            while (row.size() < COLUMNS.size()) {
                row.add(Records.NONE);
            }
            rows.add(row);
        }
        return new Records(COLUMNS, rows);
    }
}
