package dev.tagline.catalogue;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.List;

/** Spells out ranges and alternatives, as in {@code rrip:m=1..3:write-hit=0|keep}, into one policy for each combination. */
final class Alternatives {
    /** As many as the largest sweep has points. */
    private static final int MOST = 100_000;

    private Alternatives() {}

    /** The combinations, with the last key changing fastest. */
    static List<String> of(String policy) {
        List<String> combinations = List.of("");
        for (String part : policy.split(":", -1)) {
            int equals = part.indexOf('=');
            List<String> values = equals < 0 ? List.of(part) : valuesOf(part.substring(equals + 1), policy);
            refuseTooMany((long) combinations.size() * values.size(), policy);
            List<String> longer = new ArrayList<>();
            for (String start : combinations) {
                for (String value : values) {
                    longer.add(start + ":" + part.substring(0, equals + 1) + value);
                }
            }
            combinations = longer;
        }
        List<String> policies = new ArrayList<>();
        for (String combination : combinations) {
            policies.add(combination.substring(1));
        }
        return policies;
    }

    static void refuseTooMany(long count, String policy) {
        if (count > MOST) {
            throw new BadInputException(
                    Text.quoted(policy) + " takes the list past the limit of " + Text.count(MOST) + " policies");
        }
    }

    private static List<String> valuesOf(String text, String policy) {
        List<String> values = new ArrayList<>();
        for (String choice : text.split("\\|", -1)) {
            int dots = choice.indexOf("..");
            if (dots < 0) {
                values.add(choice);
                continue;
            }
            String what = "the range in " + Text.quoted(policy);
            long first = Quantities.parseWhole("the start of " + what, choice.substring(0, dots), 0, Long.MAX_VALUE);
            long last = Quantities.parseWhole("the end of " + what, choice.substring(dots + 2), first, Long.MAX_VALUE);
            refuseTooMany(Math.min(MOST, last - first) + 1 + values.size(), policy);
            for (long step = 0; step <= last - first; step++) {
                values.add(Long.toString(first + step));
            }
        }
        return values;
    }
}
