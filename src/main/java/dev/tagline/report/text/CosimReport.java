package dev.tagline.report.text;

import dev.tagline.bench.Conditions;
import dev.tagline.common.Text;
import dev.tagline.pipeline.Stall;
import dev.tagline.pipeline.Timing;
import dev.tagline.report.Records;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.cosim.Cosimulation.Findings;
import dev.tagline.rtl.cosim.Coverage;
import dev.tagline.rtl.cosim.Coverage.Reach;
import dev.tagline.rtl.cosim.Recorder.Moment;
import dev.tagline.rtl.cosim.Verdict;
import dev.tagline.rtl.cosim.Verdict.Mismatch;
import dev.tagline.rtl.stress.Stress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a co-simulation found, for people and for scripts. */
public final class CosimReport {
    private static final List<String> COLUMNS = List.of(
            "trace,policy,accesses,cycles,passed,mismatch_cycle,signal,model,verilog,assertion,episode".split(",", -1));
    private static final List<String> COVERAGE_COLUMNS =
            List.of("lines_covered", "lines", "toggles_covered", "toggles", "not_met");

    private CosimReport() {}

    public static String table(Findings findings, Conditions conditions) {
        return Text.escaped(findings.trace()) + ": " + Text.count(findings.accesses(), "access") + ", "
                + conditions.backPressure().percent() + "% back-pressure with seed "
                + conditions.backPressure().seed() + "\n"
                + cache(findings.verdicts().get(0).hardware()) + "Timing: " + conditions.timing() + "\n\n"
                + verdicts(findings, false);
    }

    public static String table(Findings findings, Stress stress) {
        return heading(stress, findings.verdicts().get(0).hardware()) + verdicts(findings, true);
    }

    /** A row for each design, with the first port that differed. */
    public static Records records(Findings findings, boolean covered) {
        List<String> columns = new ArrayList<>(COLUMNS);
        columns.addAll(covered ? COVERAGE_COLUMNS : List.of());
        List<List<Object>> rows = new ArrayList<>();
        for (Verdict verdict : findings.verdicts()) {
            List<Object> row = new ArrayList<>(List.of(
                    findings.trace(),
                    verdict.hardware().policy().label(),
                    findings.accesses(),
                    verdict.cycles(),
                    verdict.passed() ? 1 : 0));
            Optional<Mismatch> first = verdict.mismatches().stream().findFirst();
            row.addAll(first.map(
                            port -> List.<Object>of(port.moment().cycle(), port.signal(), port.model(), port.verilog()))
                    .orElse(Collections.nCopies(4, Records.NONE)));
            row.add(verdict.assertion().<Object>map(Verdict.Violation::name).orElse(Records.NONE));
            row.add(first.map(Mismatch::moment)
                    .or(() -> verdict.assertion().map(Verdict.Violation::moment))
                    .<Object>map(Moment::episode)
                    .orElse(Records.NONE));
            verdict.coverage().ifPresent(coverage -> row.addAll(coverageFields(coverage)));
            row.addAll(Collections.nCopies(columns.size() - row.size(), Records.NONE));
            rows.add(row);
        }
        return new Records(columns, rows);
    }

    static String heading(Stress stress, Hardware design) {
        Timing timing = design.timing();
        return "Stress: " + Text.count(stress.accesses(), "access") + " with seed " + stress.seed() + "\n"
                + cache(design) + "Timing: " + Text.count(timing.mshrs(), "MSHR") + ", a write-back buffer of "
                + timing.writebackBuffer() + "; tags answer in " + Text.count(timing.tagLatency(), "cycle")
                + ", data in " + timing.dataLatency() + (timing.detaches() ? "; victims in flight are detached" : "")
                + "\n\n";
    }

    private static String cache(Hardware design) {
        return "Cache: " + design.geometry() + "; " + design.writePolicy()
                + design.organisation().describe(design.geometry()) + "; "
                + design.geometry().addressBits() + "-bit addresses\n";
    }

    private static String verdicts(Findings findings, boolean inEpisodes) {
        TextTable table = new TextTable("policy", "cycles", "").alignLeft(2);
        StringBuilder details = new StringBuilder();
        for (Verdict verdict : findings.verdicts()) {
            String policy = Text.escaped(verdict.hardware().policy().label());
            table.add(
                    policy,
                    Text.count(verdict.cycles()),
                    verdict.passed() ? "every port agrees on every cycle" : "FAILED");
            for (String remark : remarks(verdict, inEpisodes)) {
                details.append(policy).append(": ").append(remark).append('\n');
            }
        }
        return table + (details.isEmpty() ? "" : "\n" + details);
    }

    private static List<String> remarks(Verdict verdict, boolean inEpisodes) {
        List<String> remarks = new ArrayList<>();
        verdict.assertion()
                .ifPresent(failed -> remarks.add(
                        "assertion " + Text.escaped(failed.name()) + " fails " + when(failed.moment(), inEpisodes)));
        for (Mismatch mismatch : verdict.mismatches()) {
            remarks.add("mismatch " + when(mismatch.moment(), inEpisodes) + ": " + mismatch.signal() + " is "
                    + mismatch.model() + " in the model and " + mismatch.verilog() + " in the Verilog");
        }
        verdict.dataError().ifPresent(error -> remarks.add("wrong data in the model " + error));
        verdict.coverage().ifPresent(coverage -> {
            remarks.add("covered " + share(coverage.lines(), "lines and branches") + ", and "
                    + share(coverage.toggles(), "toggles"));
            coverage.missedLines().forEach(line -> remarks.add("never reached " + Text.escaped(line)));
            remarks.add("stalled cycles: " + counts(stalls(coverage)));
            remarks.add("hazards met: " + counts(coverage.hazards()));
        });
        return remarks;
    }

    private static String when(Moment moment, boolean inEpisodes) {
        return "in cycle " + moment.cycle() + (inEpisodes ? " of episode " + moment.episode() : "")
                + (moment.cycle() < 0 ? ", while the RAMs are cleared" : "");
    }

    private static String share(Reach share, String points) {
        return Text.count(share.reached()) + " of " + Text.count(share.all()) + " " + points + " ("
                + Text.percent((double) share.reached() / Math.max(1, share.all())) + ")";
    }

    private static String counts(Map<String, Long> counts) {
        return counts.isEmpty()
                ? "none is declared"
                : counts.entrySet().stream()
                        .map(count -> Text.escaped(count.getKey()) + " " + Text.count(count.getValue()))
                        .collect(Collectors.joining("; "));
    }

    private static Map<String, Long> stalls(Coverage coverage) {
        Map<String, Long> stalls = new LinkedHashMap<>();
        for (Stall cause : Stall.values()) {
            stalls.put(cause.word(), coverage.stalls().getOrDefault(cause, 0L));
        }
        return stalls;
    }

    private static List<Object> coverageFields(Coverage coverage) {
        Map<String, Long> all = new LinkedHashMap<>();
        stalls(coverage).forEach((cause, count) -> all.put("stall_" + cause, count));
        all.putAll(coverage.hazards());
        all.values().removeIf(count -> count > 0);
        return List.of(
                coverage.lines().reached(),
                coverage.lines().all(),
                coverage.toggles().reached(),
                coverage.toggles().all(),
                String.join(" ", all.keySet()));
    }
}
