package dev.tagline.catalogue;

import dev.tagline.common.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The policies of a list that can run.
 *
 * @param notes why each of the others was left out
 */
public record Selection(List<PolicySpec> policies, List<String> notes) {
    /**
     * Puts each policy to a check that throws {@link BadInputException}. One that fails is left out if it came with a
     * preset, and refused if the user named it.
     */
    public static Selection of(List<PolicySpec> wanted, Consumer<PolicySpec> check) {
        List<PolicySpec> policies = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (PolicySpec policy : wanted) {
            try {
                check.accept(policy);
                policies.add(policy);
            } catch (BadInputException refusal) {
                if (!policy.isOptional()) {
                    throw refusal;
                }
                notes.add("left out " + refusal.getMessage());
            }
        }
        if (policies.isEmpty()) {
            throw new BadInputException("no policy can run: " + notes.get(0));
        }
        return new Selection(policies, notes);
    }
}
