package dev.tagline.sweep;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.report.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The combinations of sizes, ways, lines and policies that can be built, in the order given and each once.
 *
 * @param policiesOf the policies that can run in each geometry
 */
public record Grid(Map<Geometry, List<PolicySpec>> policiesOf) {
    /**
     * Leaves out, with a note, a combination that cannot be built. Refuses a value that is wrong in any company, and a
     * policy that the user named and that fits no geometry.
     */
    public static Grid of(
            List<Long> sizes, List<Long> ways, List<Long> lines, List<PolicySpec> policies, Consumer<String> notes) {
        Plan.refuseTooMany((double) sizes.size() * ways.size() * lines.size() * policies.size());
        List<String> leftOut = new ArrayList<>();
        Map<Geometry, List<PolicySpec>> policiesOf = new LinkedHashMap<>();
        for (Geometry geometry : geometries(sizes, ways, lines, leftOut)) {
            policiesOf.put(geometry, new ArrayList<>());
        }
        Set<String> labels = new HashSet<>();
        for (PolicySpec policy : policies) {
            if (labels.add(policy.label())) {
                addWhereItFits(policy, policiesOf, leftOut);
            }
        }
        policiesOf.values().removeIf(List::isEmpty);
        if (policiesOf.isEmpty()) {
            throw new BadInputException("nothing can run: " + leftOut.get(0));
        }
        leftOut.forEach(notes);
        return new Grid(policiesOf);
    }

    private static Set<Geometry> geometries(List<Long> sizes, List<Long> ways, List<Long> lines, List<String> leftOut) {
        Set<Geometry> geometries = new LinkedHashSet<>();
        for (long size : sizes) {
            for (long wayCount : ways) {
                for (long line : lines) {
                    // One set always fits, so this refuses only a line or a way count that no size would suit.
                    Geometry.of(line * wayCount, line, wayCount);
                    try {
                        geometries.add(Geometry.of(size, line, wayCount));
                    } catch (BadInputException unfit) {
                        leftOut.add("left out " + new Row.Setup(size, wayCount, line, WritePolicy.DEFAULT, "") + ": "
                                + unfit.getMessage());
                    }
                }
            }
        }
        return geometries;
    }

    private static void addWhereItFits(
            PolicySpec policy, Map<Geometry, List<PolicySpec>> policiesOf, List<String> leftOut) {
        Map<String, Integer> cachesByReason = new LinkedHashMap<>();
        int unfit = 0;
        for (Map.Entry<Geometry, List<PolicySpec>> cache : policiesOf.entrySet()) {
            try {
                policy.settings(cache.getKey());
                cache.getValue().add(policy);
            } catch (BadInputException refusal) {
                if (++unfit == policiesOf.size() && !policy.isOptional()) {
                    throw refusal;
                }
                cachesByReason.merge(String.valueOf(refusal.getMessage()), 1, Integer::sum);
            }
        }
        cachesByReason.forEach((reason, caches) -> leftOut.add(
                "left out " + reason + " (" + caches + " of " + Text.count(policiesOf.size(), "cache") + ")"));
    }
}
