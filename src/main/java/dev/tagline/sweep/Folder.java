package dev.tagline.sweep;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Digests;
import dev.tagline.common.Text;
import dev.tagline.report.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A sweep folder, as docs/sweeps.md lays it out. Plans and results are named after what they depend on, and appear by
 * renaming. Two writers of one name thus write the same bytes, and shards need no lock. Nothing is ever deleted.
 *
 * @param notes told of a damaged plan or result, which counts as missing because a sweep can make it again
 */
record Folder(Path path, Consumer<String> notes) {
    static final String PLANS = "plans";
    static final String SUFFIX = ".txt";
    private static final String INDEX = "tagline-sweep" + SUFFIX;
    private static final String RESULTS = "results";

    /** Which sweep the folder was last used for, and in how many shards. */
    record Index(String plan, int shards) {}

    /** Makes this the folder's sweep, and says so if that puts another aside. */
    void begin(Plan plan, int shards) {
        Optional<Index> before = Files.isDirectory(path) ? index() : Optional.empty();
        try {
            Files.createDirectories(path);
            Files.createDirectories(path.resolve(PLANS));
            Files.createDirectories(path.resolve(RESULTS));
        } catch (IOException failure) {
            throw new BadInputException("cannot make a sweep folder at " + this + ": " + Text.reason(failure), failure);
        }
        Index index = new Index(Digests.nameFor(SealedFile.body(plan)), shards);
        if (plan(index.plan()).isEmpty()) {
            SealedFile.write(planFile(index.plan()), plan);
        }
        if (!before.equals(Optional.of(index))) {
            SealedFile.write(path.resolve(INDEX), index);
        }
        if (before.isPresent() && !before.get().plan().equals(index.plan())) {
            notes.accept(this + " held a sweep of other traces, options or code, which is kept: tagline report "
                    + Text.escaped(planFile(before.get().plan()).toString()));
        }
    }

    Index requireIndex() {
        return index().orElseThrow(() -> new BadInputException(this + " is not a sweep folder: it has no " + INDEX));
    }

    Plan requirePlan(String name) {
        return plan(name).orElseThrow(() -> missing(planFile(name)));
    }

    Optional<Stored> result(String key) {
        return SealedFile.<Stored>read(
                resultFile(key),
                version -> version == 1 ? Version1Result.class : SavedResult.class,
                result -> key.equals(result.key()),
                this::ignore);
    }

    /** False too where a file stands in the folder's place, which {@link #begin} refuses in better words. */
    boolean has(String key) {
        return Files.isDirectory(path.resolve(RESULTS)) && result(key).isPresent();
    }

    Stored requireResult(String key) {
        return result(key).orElseThrow(() -> missing(resultFile(key)));
    }

    void save(String key, List<Row> rows) {
        SealedFile.write(resultFile(key), SavedResult.of(key, rows));
    }

    @Override
    public String toString() {
        return Text.escaped(path.toString());
    }

    /** Refuses a damaged one: it lies among the user's own files, and might be one of them. */
    private Optional<Index> index() {
        return SealedFile.<Index>read(
                path.resolve(INDEX), version -> Index.class, index -> index.shards() > 0, damage -> {
                    throw new BadInputException(
                            damage + "; delete it and run the sweep again, which keeps all results");
                });
    }

    private Optional<Plan> plan(String name) {
        return SealedFile.<Plan>read(
                planFile(name), version -> Plan.class, plan -> plan.points() != null, this::ignore);
    }

    private void ignore(String damage) {
        notes.accept(damage + ", and counts as missing");
    }

    private static BadInputException missing(Path file) {
        return new BadInputException(Text.escaped(file.toString()) + " is missing; run the sweep again to restore it");
    }

    private Path planFile(String name) {
        return path.resolve(PLANS).resolve(name + SUFFIX);
    }

    private Path resultFile(String key) {
        return path.resolve(RESULTS).resolve(key + SUFFIX);
    }
}
