package dev.tagline.report.text;

import dev.tagline.common.Text;
import dev.tagline.report.Records;
import dev.tagline.rtl.mutation.Mutation.Case;
import dev.tagline.rtl.mutation.Mutation.Fate;
import dev.tagline.rtl.mutation.Mutation.Kills;
import dev.tagline.rtl.stress.Stress;
import java.util.ArrayList;
import java.util.List;

/** How many planted faults the stress found, and which it did not. */
public final class MutationReport {
    private MutationReport() {}

    public static String table(List<Kills> scores, Stress stress) {
        TextTable table = new TextTable("policy", "mutants", "in the policy", "killed", "equivalent", "survived");
        StringBuilder survivors = new StringBuilder();
        for (Kills score : scores) {
            String policy = Text.escaped(score.hardware().policy().label());
            List<String> row = new ArrayList<>(List.of(policy));
            counts(score).forEach(count -> row.add(Text.count(count)));
            table.add(row);
            for (Case one : score.cases()) {
                if (one.fate() == Fate.SURVIVED) {
                    survivors.append(policy + ": survivor: " + String.join("\n    ", one.description()) + "\n");
                }
            }
        }
        return CosimReport.heading(stress, scores.get(0).hardware())
                + table
                + (survivors.isEmpty() ? "" : "\n" + survivors);
    }

    public static Records records(List<Kills> scores) {
        List<List<Object>> rows = new ArrayList<>();
        for (Kills score : scores) {
            List<Object> row = new ArrayList<>(List.of(score.hardware().policy().label()));
            row.addAll(counts(score));
            rows.add(row);
        }
        return new Records(List.of("policy", "mutants", "in_policy", "killed", "equivalent", "survived"), rows);
    }

    private static List<Long> counts(Kills score) {
        return List.of(
                (long) score.cases().size(),
                score.cases().stream().filter(Case::inPolicy).count(),
                score.count(Fate.KILLED),
                score.count(Fate.EQUIVALENT),
                score.count(Fate.SURVIVED));
    }
}
