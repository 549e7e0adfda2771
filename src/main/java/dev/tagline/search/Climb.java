package dev.tagline.search;

import dev.tagline.catalogue.PolicySpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * Tunes policies' keys on the start of the training traces. Each round tries steps of one key from the best so far. At
 * first every policy gets a share, as a poor default may hide a good setting; later only the leaders and the Pareto
 * front do.
 */
final class Climb {
    private static final int ROUNDS = 8;
    private static final int BROAD_ROUNDS = 2;
    private static final int LEADERS = 4;

    private final Candidates candidates;
    private final Objective objective;
    private final Track track;
    private final Random dice;
    private final List<Trial> trials = new ArrayList<>();

    /** The names of the policies whose keys may be changed. */
    private final Set<String> tuned;

    Climb(Candidates candidates, Objective objective, Track track, Set<String> tuned, long seed) {
        this.candidates = candidates;
        this.objective = objective;
        this.track = track;
        this.tuned = tuned;
        dice = new Random(seed);
    }

    /** Tries the first policies, and then at most so many steps. Returns every trial. */
    List<Trial> run(List<PolicySpec> first, int steps, DoubleConsumer progress) {
        double all = first.size() + (tuned.isEmpty() ? 0.0 : steps);
        List<PolicySpec> next = first;
        for (int round = 0; round <= ROUNDS; round++) {
            int done = trials.size();
            int count = next.size();
            trials.addAll(track.run(next, reading -> {}, share -> progress.accept((done + share * count) / all)));
            int left = first.size() + steps - trials.size();
            next = round == ROUNDS ? List.of() : steps(parents(round), left / (ROUNDS - round));
        }
        return trials;
    }

    /** The best trial of each policy, best first. */
    static List<Trial> bestOfEach(List<Trial> trials, Objective objective) {
        Set<String> seen = new HashSet<>();
        return trials.stream()
                .sorted(objective.ranking())
                .filter(trial -> seen.add(trial.policy().name()))
                .toList();
    }

    /** A parent that stands here several times gets as many turns. */
    private List<Trial> parents(int round) {
        List<Trial> tunable = trials.stream()
                .filter(trial -> tuned.contains(trial.policy().name()))
                .toList();
        List<Trial> best = bestOfEach(tunable, objective);
        if (round < BROAD_ROUNDS) {
            return best;
        }
        List<Trial> parents = new ArrayList<>();
        for (int leaders = 1; leaders <= Math.min(LEADERS, best.size()); leaders++) {
            parents.addAll(best.subList(0, leaders));
        }
        parents.addAll(objective.front(tunable, 1));
        return parents;
    }

    /** The parents take turns. When they have no new step left, any other trial may give one. */
    private List<PolicySpec> steps(List<Trial> parents, int wanted) {
        List<PolicySpec> steps = new ArrayList<>();
        takeTurns(parents, wanted, steps);
        for (Trial other : trials.stream().sorted(objective.ranking()).toList()) {
            if (steps.size() < wanted && tuned.contains(other.policy().name())) {
                takeTurns(List.of(other), wanted, steps);
            }
        }
        return steps;
    }

    private void takeTurns(List<Trial> parents, int wanted, List<PolicySpec> steps) {
        Deque<Iterator<PolicySpec>> turns = new ArrayDeque<>();
        for (Trial parent : parents) {
            List<PolicySpec> neighbours = candidates.neighbours(parent.policy());
            Collections.shuffle(neighbours, dice);
            turns.add(neighbours.iterator());
        }
        while (steps.size() < wanted && !turns.isEmpty()) {
            Iterator<PolicySpec> untried = turns.remove();
            while (untried.hasNext()) {
                PolicySpec step = untried.next();
                if (candidates.admit(step)) {
                    steps.add(candidates.tidied(step));
                    turns.add(untried);
                    break;
                }
            }
        }
    }
}
