package dev.tagline.sweep;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Digests;
import dev.tagline.common.Text;
import dev.tagline.levels.Front;
import dev.tagline.replay.Counting;
import dev.tagline.replay.Design;
import dev.tagline.report.OptionColumn;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every trace through every variant, with each point keyed by all that its result depends on. */
public final class Sweep {
    private final Counting counting;
    private final List<String> jars;
    private final List<Task> tasks = new ArrayList<>();

    /**
     * Reads every trace and plug-in, to know them by their content.
     *
     * @param variants all with one write policy, and one way of reading but for the line size
     */
    public Sweep(List<TraceSource> traces, List<Variant> variants, List<Path> plugins, Counting counting) {
        this.counting = counting;
        refuseTooMany((double) traces.size() * variants.size());
        Map<String, PinnedTrace> byName = new LinkedHashMap<>();
        for (TraceSource trace : traces) {
            byName.computeIfAbsent(trace.name(), name -> new PinnedTrace(trace, readingOf(variants.get(0))));
        }
        jars = plugins.stream().map(Digests::of).sorted().toList();
        for (PinnedTrace trace : byName.values()) {
            String identity = trace.identify();
            variants.forEach(variant -> tasks.add(task(trace, identity, variant)));
        }
    }

    public static void refuseTooMany(double points) {
        if (points > Plan.MOST_POINTS) {
            throw new BadInputException("a sweep has at most " + Text.count(Plan.MOST_POINTS, "point")
                    + ", and this has " + Text.count((long) points)
                    + "; split it over several folders, which one report can merge");
        }
    }

    Counting counting() {
        return counting;
    }

    Plan plan() {
        WritePolicy writes = tasks.get(0).design().writePolicy();
        return new Plan(
                writes.through(),
                writes.allocate(),
                tasks.stream().map(Task::point).toList());
    }

    List<Task> tasksOf(Shard shard) {
        List<Task> own = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            if (Shard.holding(i, tasks.size(), shard.count()).equals(shard)) {
                own.add(tasks.get(i));
            }
        }
        return own;
    }

    private static ReadOptions readingOf(Variant variant) {
        Front front = variant.design().front();
        return front.isEmpty() ? variant.reading() : front.entering(variant.reading());
    }

    private Task task(PinnedTrace trace, String identity, Variant variant) {
        Design design = variant.design();
        Geometry geometry = design.geometry();
        String options = variant.spelled();
        String rest = String.join(
                "\n",
                "trace " + identity,
                "read " + variant.reading().fingerprint(),
                "warmup " + counting.warmup(),
                "by-master " + counting.byMaster(),
                "cache " + geometry.sizeBytes() + " " + geometry.ways() + " " + geometry.lineBytes(),
                "address-bits " + geometry.addressBits() + " " + design.addressWidthFixed(),
                "writes " + design.writePolicy(),
                "policy " + design.policy().label(),
                "plug-ins " + (variant.usesPlugin() ? jars : List.of()));
        boolean isClocked = variant.clocking() != null;
        String key = Digests.nameFor(
                String.join("\n", "code " + CodeDigest.RUNNING, "clock " + isClocked, "options " + options, rest));
        // Version 1 made its keys from exactly this text, so anything new goes into the key above.
        String version1Key = Digests.nameFor("release 1.0.0\n" + rest);
        boolean isNew = isClocked
                || !OptionColumn.spelled(variant.options(), geometry.lineBytes(), OptionColumn.Topic.CACHE)
                        .isEmpty();
        Plan.Point point = new Plan.Point(
                trace.source().name(),
                design.policy().label(),
                geometry.sizeBytes(),
                geometry.lineBytes(),
                geometry.ways(),
                options,
                key);
        return new Task(point, trace, variant, isNew ? null : version1Key);
    }
}
