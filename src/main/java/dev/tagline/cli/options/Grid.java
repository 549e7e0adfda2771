package dev.tagline.cli.options;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import dev.tagline.engine.CacheKeys;
import dev.tagline.levels.Front;
import dev.tagline.replay.Design;
import dev.tagline.report.OptionColumn;
import dev.tagline.report.Row;
import dev.tagline.sweep.Sweep;
import dev.tagline.sweep.Variant;
import dev.tagline.trace.ReadOptions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The combinations of a sweep's lists that can be built, in the order given and each once. Each is read as {@code replay}
 * or {@code clock} would read it.
 */
public final class Grid {
    private final Arguments given;
    private final Combinations combinations;
    private final List<PolicySpec> policies;
    private final Map<Map<String, String>, Front> frontOfLevels = new HashMap<>();
    private final Map<List<Object>, Variant> variants = new LinkedHashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    /** Of each option's value and each policy, the first reason why it could not be built. */
    private final Map<Object, BadInputException> refusalOf = new LinkedHashMap<>();

    private final Set<Object> built = new HashSet<>();
    private final Map<String, Integer> cachesByReason = new LinkedHashMap<>();
    private int caches;

    private Grid(Arguments given, Terminal terminal) {
        this.given = given;
        combinations = new Combinations(given);
        policies = PolicyOptions.wanted(given, Catalogue.DEFAULT, terminal);
    }

    /**
     * Leaves out, with a note, a combination that cannot be built. Refuses a value that is wrong in any company, and a
     * policy that the user named and that fits no cache.
     */
    public static List<Variant> variants(Arguments arguments, Terminal terminal) {
        refuseOtherMode(arguments);
        Grid grid = new Grid(arguments, terminal);
        List<Geometry> geometries = grid.geometries();
        List<Map<String, String>> picks = grid.combinations.picks();
        for (Geometry geometry : geometries) {
            picks.forEach(pick -> grid.add(geometry, pick));
        }
        grid.refusalOf.forEach((value, refusal) -> {
            if (!grid.built.contains(value)) {
                throw refusal;
            }
        });
        grid.cachesByReason.forEach((reason, count) -> grid.leftOut.add(
                "left out " + reason + " (" + count + " of " + Text.count(grid.caches, "cache") + ")"));
        if (grid.variants.isEmpty()) {
            throw new BadInputException(
                    "nothing can run: " + grid.leftOut.iterator().next());
        }
        grid.leftOut.forEach(terminal::note);
        return List.copyOf(grid.variants.values());
    }

    private static void refuseOtherMode(Arguments arguments) {
        for (OptionColumn column : OptionColumn.values()) {
            String name = column.option();
            if (arguments.has(name) && column.topic() == OptionColumn.Topic.TIMING && !arguments.has("clock")) {
                throw new BadInputException("--" + name + " needs --clock");
            }
        }
        for (String name : List.of("prefetch", "prefetch-distance", "classify")) {
            if (arguments.has(name) && arguments.has("clock")) {
                throw new BadInputException("the pipeline has no --" + name + "; leave out that or --clock");
            }
        }
    }

    private List<Geometry> geometries() {
        List<String> sizes = given.list("size", CacheOptions.SIZE);
        List<String> ways = given.list("ways", CacheOptions.WAYS);
        List<String> lines = given.list("line", CacheOptions.LINE);
        Sweep.refuseTooMany(combinations.count() * sizes.size() * ways.size() * lines.size() * policies.size());
        Set<Geometry> geometries = new LinkedHashSet<>();
        for (String size : sizes) {
            for (String wayCount : ways) {
                for (String line : lines) {
                    geometry(Quantities.parseBytes("--size", size), wayCount, line)
                            .ifPresent(geometries::add);
                }
            }
        }
        return List.copyOf(geometries);
    }

    private Optional<Geometry> geometry(long size, String ways, String line) {
        Arguments shaped = given.with("ways", ways).with("line", line);
        long lineBytes = CacheOptions.lineBytes(shaped);
        long wayCount = ways.equalsIgnoreCase(CacheKeys.FULL)
                ? Math.max(1, size / lineBytes)
                : Quantities.parseWhole("--ways, unless it is full,", ways, 1, Integer.MAX_VALUE);
        // Refuses --address-bits, which is no fault of this size.
        CacheOptions.withAddressBits(given, Geometry.of(1, 1, 1));
        try {
            Arguments sized = shaped.with("size", Long.toString(size));
            return Optional.of(given.has("clock") ? CacheOptions.geometry(sized) : CacheOptions.anyGeometry(sized));
        } catch (BadInputException unfit) {
            Row.Setup cache = new Row.Setup(size, wayCount, lineBytes, WritePolicy.DEFAULT, "");
            leftOut.add("left out " + cache + ": " + unfit.getMessage());
            return Optional.empty();
        }
    }

    private void add(Geometry geometry, Map<String, String> pick) {
        Arguments one = combinations.arguments(pick);
        ReadOptions reading = TraceOptions.read(one, geometry.lineBytes());
        caches++;
        Variant first;
        try {
            Front front = frontOfLevels.computeIfAbsent(one.texts(Front.NAMES), levels -> LevelOptions.front(one));
            Blueprint cache = CacheOptions.blueprint(one, geometry, policies.get(0));
            first = new Variant(
                    new Design(cache, front, CacheOptions.isAddressWidthFixed(one)),
                    reading,
                    one.has("clock") ? TimingOptions.conditions(one, 0, false) : null,
                    one.optionColumns());
        } catch (BadInputException unfit) {
            pick.entrySet().forEach(value -> refusalOf.putIfAbsent(value, unfit));
            cachesByReason.merge("where " + unfit.getMessage(), 1, Integer::sum);
            return;
        }
        built.addAll(pick.entrySet());
        policies.forEach(policy -> add(first, policy));
    }

    private void add(Variant like, PolicySpec policy) {
        Blueprint cache = like.design().blueprint().withPolicy(policy);
        try {
            cache.check();
            if (like.clocking() != null) {
                cache.bill();
            }
        } catch (BadInputException unfit) {
            if (!policy.isOptional()) {
                refusalOf.putIfAbsent(policy, unfit);
            }
            cachesByReason.merge(String.valueOf(unfit.getMessage()), 1, Integer::sum);
            return;
        }
        built.add(policy);
        Design design = new Design(cache, like.design().front(), like.design().addressWidthFixed());
        variants.putIfAbsent(
                List.of(cache.geometry(), like.spelled(), policy.label()),
                new Variant(design, like.reading(), like.clocking(), like.options()));
    }
}
