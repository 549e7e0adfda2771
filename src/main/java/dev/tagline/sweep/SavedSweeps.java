package dev.tagline.sweep;

import dev.tagline.common.Text;
import dev.tagline.report.Merged;
import dev.tagline.report.Row;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads sweeps back. A result may lie in any of the folders, so shards that did not share one merge all the same. */
public final class SavedSweeps {
    private static final int POINTS_NAMED = 5;

    private final Consumer<String> notes;
    private final List<Folder> folders;
    private final Set<String> plansRead = new HashSet<>();
    private final List<String> gaps = new ArrayList<>();

    private SavedSweeps(List<Path> sources, Consumer<String> notes) {
        this.notes = notes;
        folders = sources.stream()
                .filter(SavedSweeps::isSweep)
                .map(this::folderOf)
                .toList();
    }

    /** Merges sweeps and CSV files, with a note for each damaged file. Refuses two that disagree. */
    public static Merged merge(List<Path> sources, Consumer<String> notes) {
        Merged merged = new Merged();
        SavedSweeps sweeps = new SavedSweeps(sources, notes);
        for (Path source : sources) {
            String name = Text.escaped(source.toString());
            if (isSweep(source)) {
                sweeps.read(source).forEach(row -> merged.add(row, name));
            } else {
                merged.addCsv(source, notes);
            }
        }
        merged.joinAreas(notes);
        merged.addGaps(sweeps.gaps);
        return merged;
    }

    /** Whether a path is a folder, which stands for its latest sweep, or the plan of any sweep in a folder. */
    private static boolean isSweep(Path source) {
        Path parent = source.toAbsolutePath().getParent();
        return Files.isDirectory(source)
                || (parent != null
                        && parent.endsWith(Folder.PLANS)
                        && source.toString().endsWith(Folder.SUFFIX));
    }

    /** The finished results in the order of the plan; none if the same sweep has been read already. */
    private List<Row> read(Path source) {
        Folder folder = folderOf(source);
        Folder.Index index = Files.isDirectory(source) ? folder.requireIndex() : indexOfPlan(source);
        Plan plan = folder.requirePlan(index.plan());
        if (!plansRead.add(index.plan())) {
            return List.of();
        }
        List<Row> results = new ArrayList<>();
        List<Plan.Point> missing = new ArrayList<>();
        Set<Shard> unfinished = new LinkedHashSet<>();
        for (int i = 0; i < plan.points().size(); i++) {
            Plan.Point point = plan.points().get(i);
            Optional<Stored> result = folders.stream()
                    .flatMap(any -> any.result(point.key()).stream())
                    .findFirst();
            if (result.isPresent()) {
                results.addAll(result.get().at(point, plan.writes(), Map.of()));
            } else {
                missing.add(point);
                unfinished.add(Shard.holding(i, plan.points().size(), index.shards()));
            }
        }
        if (!missing.isEmpty()) {
            String shards = unfinished.stream().map(Shard::toString).collect(Collectors.joining(", "));
            gaps.add(Text.escaped(source.toString()) + " lacks " + Text.count(missing.size()) + " of "
                    + Text.count(plan.points().size(), "point") + "; run "
                    + (index.shards() == 1 ? "the sweep again" : "the missing shards: " + shards));
            name(missing);
        }
        return results;
    }

    private void name(List<Plan.Point> missing) {
        missing.stream().limit(POINTS_NAMED).forEach(point -> gaps.add("  missing: " + point));
        if (missing.size() > POINTS_NAMED) {
            gaps.add("  and " + Text.count(missing.size() - POINTS_NAMED) + " more");
        }
    }

    private Folder folderOf(Path source) {
        return new Folder(
                Files.isDirectory(source) ? source : source.resolveSibling("..").normalize(), notes);
    }

    private static Folder.Index indexOfPlan(Path planFile) {
        String name = String.valueOf(planFile.getFileName());
        return new Folder.Index(name.substring(0, name.length() - Folder.SUFFIX.length()), 1);
    }
}
