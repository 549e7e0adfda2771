package dev.tagline.search;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Request;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.replay.Design;
import dev.tagline.schedule.Reading;
import dev.tagline.search.Podium.Finalist;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Finds the best policies within a budget of bits. Candidates are tuned on the start of the training traces, and the
 * finalists are confirmed on the whole of them. The test traces only score what the training has chosen.
 *
 * @param steps how many changes of a key to try, beyond the policies as they were named
 */
public record Search(Track train, List<TraceSource> test, long budget, Objective objective, int steps, long seed) {
    /** The start of a trace is so many accesses, or so many for each line if that is more: long past the cold misses. */
    private static final long FEWEST_ACCESSES = 2_000_000;

    private static final int ACCESSES_PER_LINE = 30;

    /** The start may rank close rivals wrongly, so the finalists reach this many fronts deep, and as many leaders. */
    private static final int FRONTS = 3;

    private static final int LEADERS = 8;

    /** The share of the work that the tuning usually takes. */
    private static final double TUNING = 0.8;

    /** Tunes the keys of each policy that was named without any; one with keys is tried as it is. */
    public Podium run(List<PolicySpec> wanted, Consumer<String> notes, DoubleConsumer progress) {
        Geometry geometry = train.cache().geometry();
        openAll(train.options());
        Set<Set<Request.Field>> supplied = new HashSet<>();
        Candidates candidates = new Candidates(geometry, budget, policy -> bitsOf(policy, supplied));
        List<PolicySpec> runnable = runnable(wanted, supplied, notes);
        Set<String> tuned = new HashSet<>();
        List<PolicySpec> first = new ArrayList<>();
        for (PolicySpec policy : runnable) {
            boolean tunes = policy.givenKeys().isEmpty();
            PolicySpec start = tunes ? candidates.tidied(candidates.shrunk(policy)) : policy;
            if (candidates.admit(start)) {
                first.add(start);
                tuned.addAll(tunes ? Set.of(policy.name()) : Set.of());
            }
        }
        long lines = (long) geometry.sets() * geometry.ways();
        Track start = train.start(Math.max(FEWEST_ACCESSES, ACCESSES_PER_LINE * lines));
        List<Trial> trials = new Climb(candidates, objective, start, tuned, seed)
                .run(first, steps, share -> progress.accept(TUNING * share));
        return confirm(trials, share -> progress.accept(TUNING + (1 - TUNING) * share));
    }

    private Podium confirm(List<Trial> trials, DoubleConsumer progress) {
        List<Trial> fitting = fitting(trials);
        Map<String, PolicySpec> chosen = new LinkedHashMap<>();
        List<Trial> leaders =
                fitting.stream().sorted(objective.ranking()).limit(LEADERS).toList();
        for (List<Trial> group :
                List.of(leaders, objective.front(fitting, FRONTS), Climb.bestOfEach(fitting, objective))) {
            group.forEach(trial -> chosen.putIfAbsent(trial.policy().label(), trial.policy()));
        }
        List<PolicySpec> policies = new ArrayList<>(chosen.values());
        for (String yardstick : List.of("lru", "opt")) {
            if (!chosen.containsKey(yardstick)) {
                policies.add(Catalogue.builtIn().parse(yardstick));
            }
        }
        Set<Reading> readings = new LinkedHashSet<>();
        double share = (double) train.traces().size() / (train.traces().size() + test.size());
        List<Trial> trained = train.run(policies, readings::add, done -> progress.accept(share * done));
        List<Trial> tested = test.isEmpty()
                ? List.of()
                : new Track(test, train.cache(), train.options(), train.counting(), train.threads())
                        .run(policies, readings::add, done -> progress.accept(share + (1 - share) * done));
        List<Finalist> finalists = new ArrayList<>();
        for (int i = 0; i < policies.size(); i++) {
            finalists.add(new Finalist(trained.get(i), tested.isEmpty() ? null : tested.get(i)));
        }
        List<Finalist> front = objective.front(fitting(trained.subList(0, chosen.size())), 1).stream()
                .map(trial -> finalists.get(trained.indexOf(trial)))
                .toList();
        return new Podium(front, finalists, List.copyOf(readings), budget, trials.size());
    }

    /** Wide addresses lengthen the tags that some policies keep, so the budget is checked again. Refuses if none fits. */
    private List<Trial> fitting(List<Trial> trials) {
        List<Trial> fitting =
                trials.stream().filter(trial -> trial.bits() <= budget).toList();
        if (fitting.isEmpty()) {
            throw new BadInputException("no policy fits a --budget of " + Text.count(budget, "bit")
                    + "; 'tagline cost -p all' lists their bits");
        }
        return fitting;
    }

    /** Ranges may combine keys that do not go together, so a named policy is refused only if no form of it can run. */
    private List<PolicySpec> runnable(
            List<PolicySpec> wanted, Set<Set<Request.Field>> supplied, Consumer<String> notes) {
        List<PolicySpec> runnable = new ArrayList<>();
        Map<String, BadInputException> refusals = new LinkedHashMap<>();
        Set<String> named = new HashSet<>();
        for (PolicySpec policy : wanted) {
            named.addAll(policy.isOptional() ? Set.of() : Set.of(policy.name()));
            try {
                if (!policy.isBound()) {
                    bitsOf(policy, supplied);
                    runnable.add(policy);
                }
            } catch (BadInputException refusal) {
                refusals.putIfAbsent(policy.name(), refusal);
            }
        }
        refusals.forEach((name, refusal) -> {
            if (named.contains(name)
                    && runnable.stream().noneMatch(policy -> policy.name().equals(name))) {
                throw refusal;
            }
            notes.accept("left out " + refusal.getMessage());
        });

        return runnable;
    }

    /** Refuses a policy that cannot run. {@code supplied} remembers the fields that all the traces were found to have. */
    private long bitsOf(PolicySpec policy, Set<Set<Request.Field>> supplied) {
        Design design = train.design(policy);
        design.blueprint().check();
        Bill bill = design.bill();
        if (!supplied.contains(bill.requestFields())) {
            openAll(design.withColumns(train.options()));
            supplied.add(bill.requestFields());
        }
        return bill.policyBits();
    }

    /** Refuses, before the long work, a trace that cannot be read with these options. */
    private void openAll(ReadOptions options) {
        for (List<TraceSource> traces : List.of(train.traces(), test)) {
            for (TraceSource trace : traces) {
                trace.rereadableFile("a search");
                TraceReader.open(trace, options).close();
            }
        }
    }
}
