package dev.tagline.sweep;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.common.Digests;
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

/** Every trace through every design, with each point keyed by all that its result depends on. */
public final class Sweep {
    private final ReadOptions options;
    private final Counting counting;
    private final List<Task> tasks = new ArrayList<>();

    /**
     * Reads every trace and plug-in, to know them by their content.
     *
     * @param designs all with one write policy
     * @param options their line size does not matter
     */
    public Sweep(
            List<TraceSource> traces,
            List<Design> designs,
            List<Path> plugins,
            ReadOptions options,
            Counting counting,
            Map<OptionColumn, Object> given) {
        this.options = options;
        this.counting = counting;
        Plan.refuseTooMany((double) traces.size() * designs.size());
        Map<String, PinnedTrace> byName = new LinkedHashMap<>();
        for (TraceSource trace : traces) {
            byName.computeIfAbsent(trace.name(), name -> new PinnedTrace(trace, options));
        }
        List<String> jars = plugins.stream().map(Digests::of).sorted().toList();
        for (PinnedTrace trace : byName.values()) {
            String identity = trace.identify();
            for (Design design : designs) {
                Geometry geometry = design.geometry();
                String spelled = OptionColumn.spelled(given, geometry.lineBytes());
                Plan.Point point = new Plan.Point(
                        trace.source().name(),
                        design.policy().label(),
                        geometry.sizeBytes(),
                        geometry.lineBytes(),
                        geometry.ways(),
                        spelled,
                        key(identity, design, spelled, jars));
                tasks.add(new Task(point, trace, design, given));
            }
        }
    }

    ReadOptions optionsFor(Design design) {
        return options.withLineBytes(design.geometry().lineBytes());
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

    /** The code is part of it, since an edit or a later release may change a default or mend a policy. */
    private String key(String trace, Design design, String spelled, List<String> jars) {
        Geometry geometry = design.geometry();
        return Digests.nameFor(String.join(
                "\n",
                "code " + CodeDigest.RUNNING,
                "trace " + trace,
                "options " + spelled,
                "by-master " + counting.byMaster(),
                "cache " + geometry.sizeBytes() + " " + geometry.ways() + " " + geometry.lineBytes(),
                "address-bits " + geometry.addressBits() + " " + design.addressWidthFixed(),
                "writes " + design.writePolicy(),
                "policy " + design.policy().label(),
                "plug-ins " + (design.policy().isPlugin() ? jars : List.of())));
    }
}
