package dev.tagline.search;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.catalogue.Setting;
import dev.tagline.common.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;

/** The policies that a search may try, each once, and the steps from one to another. */
final class Candidates {
    /** These choose among random sequences, so tuning them would only fit the noise of one trace. */
    private static final Set<String> UNTUNED = Set.of("seed", "skip", "rng");

    private final Geometry geometry;
    private final long budget;
    private final ToLongFunction<PolicySpec> bitsOf;
    private final Set<List<String>> offered = new HashSet<>();
    private final Map<String, Long> knownBits = new HashMap<>();

    /** {@code bitsOf} refuses a policy that cannot run. */
    Candidates(Geometry geometry, long budget, ToLongFunction<PolicySpec> bitsOf) {
        this.geometry = geometry;
        this.budget = budget;
        this.bitsOf = bitsOf;
    }

    /** Whether a policy can run within the budget, and nothing with the same settings has been admitted before. */
    boolean admit(PolicySpec policy) {
        return bits(policy) <= Math.min(budget, Long.MAX_VALUE - 1) && offered.add(identity(policy));
    }

    /** Each policy that differs from this one in one key. Some may not be able to run. */
    List<PolicySpec> neighbours(PolicySpec policy) {
        List<PolicySpec> neighbours = new ArrayList<>();
        for (Setting setting : policy.settings(geometry)) {
            for (String value : UNTUNED.contains(setting.key()) ? List.<String>of() : setting.nearby()) {
                if (!value.equals(setting.value())) {
                    Map<String, String> keys = new LinkedHashMap<>(policy.givenKeys());
                    keys.put(setting.key(), value);
                    neighbours.add(policy.withKeys(keys));
                }
            }
        }
        return neighbours;
    }

    /** Changes one key at a time until the policy fits the budget, or can shrink no more. It gives up as few bits as it can. */
    PolicySpec shrunk(PolicySpec policy) {
        PolicySpec current = policy;
        while (bits(current) > budget) {
            List<PolicySpec> smallestFirst = neighbours(current).stream()
                    .sorted(Comparator.comparingLong(this::bits))
                    .toList();
            if (smallestFirst.isEmpty() || bits(smallestFirst.get(0)) >= bits(current)) {
                break;
            }
            current = smallestFirst.stream()
                    .filter(next -> bits(next) <= budget)
                    .reduce((smaller, larger) -> larger)
                    .orElse(smallestFirst.get(0));
        }
        return current;
    }

    /** The same policy with its keys in their usual order, and without those that are at their defaults. */
    PolicySpec tidied(PolicySpec policy) {
        Map<String, String> keys = new LinkedHashMap<>();
        policy.settings(geometry).forEach(setting -> keys.put(setting.key(), setting.value()));
        for (String key : List.copyOf(keys.keySet())) {
            Map<String, String> fewer = new LinkedHashMap<>(keys);
            fewer.remove(key);
            PolicySpec shorter = policy.withKeys(fewer);
            if (bits(shorter) != Long.MAX_VALUE && identity(shorter).equals(identity(policy))) {
                keys.remove(key);
            }
        }
        return policy.withKeys(keys);
    }

    /** The largest number there is for a policy that cannot run. */
    long bits(PolicySpec policy) {
        return knownBits.computeIfAbsent(policy.label(), label -> {
            try {
                return bitsOf.applyAsLong(policy);
            } catch (BadInputException cannotRun) {
                return Long.MAX_VALUE;
            }
        });
    }

    private List<String> identity(PolicySpec policy) {
        List<String> identity = new ArrayList<>(List.of(policy.name()));
        policy.settings(geometry).forEach(setting -> identity.add(setting.value()));
        return identity;
    }
}
