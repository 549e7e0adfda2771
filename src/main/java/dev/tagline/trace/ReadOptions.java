package dev.tagline.trace;

import dev.tagline.common.BadInputException;
import dev.tagline.trace.text.layout.Overrides;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How to read a trace. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private int lineBytes;
    private @Nullable String format;
    private Overrides layout = Overrides.NONE;
    private Kinds kinds = Kinds.DATA;
    private boolean split = true;
    private boolean skipBad;
    private int[] onlyMasters = {};
    private long limit = Long.MAX_VALUE;
    private boolean wantMasters;
    private boolean wantTimes;
    private boolean wantLengths;
    private boolean wantSizes;
    private boolean wantKinds;
    private boolean wantPcs;
    private boolean wantInstructions;
    private Demands demands = Demands.NONE;
    private boolean kindsChosen;
    private boolean fetchesAside;
    /** 0 if it is the line size. */
    private int fetchLineBytes;
    /** 0 for one on each core. */
    private int threads;

    private ReadOptions() {}

    /** Every read and write of a trace whose format is detected, for a cache with lines of this size. */
    public static ReadOptions defaults(int lineBytes) {
        return new ReadOptions().withLineBytes(lineBytes);
    }

    public ReadOptions withLineBytes(int bytes) {
        if (bytes <= 0 || Integer.bitCount(bytes) != 1) {
            throw new BadInputException("--line must be a power of two, not " + bytes);
        }
        ReadOptions copy = copy();
        copy.lineBytes = bytes;
        return copy;
    }

    /** Reads the format of this name, and detects none. */
    public ReadOptions withFormat(String name) {
        ReadOptions copy = copy();
        copy.format = Formats.checked("--input-format", name, Formats.names());
        return copy;
    }

    /** Reads text in the columns, radix and operation words that are given, and detects only the rest. */
    public ReadOptions withLayout(Overrides given) {
        ReadOptions copy = copy();
        copy.layout = given;
        return copy;
    }

    public ReadOptions withKinds(Kinds wanted) {
        ReadOptions copy = copy();
        copy.kinds = wanted;
        copy.kindsChosen = true;
        return copy;
    }

    /** Reads fetches as well as data, with their kinds, and counts only the data towards the limit. */
    public ReadOptions withFetchesAside() {
        ReadOptions copy = withKinds(Kinds.ALL).withKindColumn();
        copy.fetchesAside = true;
        return copy;
    }

    /** Cuts fetches at the ends of lines of this size, a power of two, and only data at the usual line's. */
    public ReadOptions withFetchLineBytes(int bytes) {
        ReadOptions copy = copy();
        copy.fetchLineBytes = bytes;
        return copy;
    }

    /** Tells the reader how many threads the run has. With one, it starts none to decompress. */
    public ReadOptions withThreads(int count) {
        ReadOptions copy = copy();
        copy.threads = count;
        return copy;
    }

    /** Makes a record with a size one access, however many lines it touches. */
    public ReadOptions withoutSplitting() {
        ReadOptions copy = copy();
        copy.split = false;
        return copy;
    }

    /** Counts bad text lines instead of refusing them. */
    public ReadOptions withBadLinesSkipped() {
        ReadOptions copy = copy();
        copy.skipBad = true;
        return copy;
    }

    /** Keeps only the accesses of these masters; of all, if the set is empty. */
    public ReadOptions withOnlyMasters(Set<Integer> ids) {
        ReadOptions copy = copy();
        copy.onlyMasters = new int[ids.size()];
        int at = 0;
        for (int id : new TreeSet<>(ids)) {
            copy.onlyMasters[at++] = id;
        }
        return copy;
    }

    /** Stops after this many accesses. */
    public ReadOptions withLimit(long accesses) {
        if (accesses < 1) {
            throw new BadInputException("--limit must be 1 or more, not " + accesses);
        }
        ReadOptions copy = copy();
        copy.limit = accesses;
        return copy;
    }

    /** Fills {@link Batch#masters()}. */
    public ReadOptions withMasters() {
        ReadOptions copy = copy();
        copy.wantMasters = true;
        return copy;
    }

    /** Fills {@link Batch#times()}. */
    public ReadOptions withTimes() {
        ReadOptions copy = copy();
        copy.wantTimes = true;
        return copy;
    }

    /** Fills {@link Batch#lengths()}. Records are still cut at line ends. */
    public ReadOptions withSizes() {
        ReadOptions copy = copy();
        copy.wantSizes = true;
        return copy;
    }

    /** Fills {@link Batch#kinds()}. */
    public ReadOptions withKindColumn() {
        ReadOptions copy = copy();
        copy.wantKinds = true;
        return copy;
    }

    /** Fills {@link Batch#pcs()}. */
    public ReadOptions withPcs() {
        ReadOptions copy = copy();
        copy.wantPcs = true;
        return copy;
    }

    /** As {@link #withMasters}, and refuses a trace that has none, in the name of whoever needs them. */
    public ReadOptions demandingMasters(String who) {
        ReadOptions copy = withMasters();
        copy.demands = new Demands(who, demands.pcsFor());
        return copy;
    }

    /** As {@link #withPcs}, and refuses a trace that has none, in the name of whoever needs them. */
    public ReadOptions demandingPcs(String who) {
        ReadOptions copy = withPcs();
        copy.demands = new Demands(demands.mastersFor(), who);
        return copy;
    }

    /** Counts instructions for {@link Batch#instructionsAt}. */
    public ReadOptions withInstructions() {
        ReadOptions copy = copy();
        copy.wantInstructions = true;
        return copy;
    }

    /** Leaves a record with a size whole and keeps the size, so that it can be split later for any line. */
    public ReadOptions withLengths() {
        ReadOptions copy = copy();
        copy.wantLengths = true;
        return copy;
    }

    /** A stable text of every option that changes which accesses a trace gives. */
    public String fingerprint() {
        List<String> masters = new ArrayList<>();
        for (int id : onlyMasters) {
            masters.add(Masters.name(id));
        }
        return "format=" + (format == null ? "detect" : format)
                + " line=" + lineBytes
                + (fetchLineBytes() == lineBytes ? "" : " fetch-line=" + fetchLineBytes)
                + " kinds=" + kinds.name().toLowerCase(Locale.ROOT)
                + " split=" + split
                + " skip-bad=" + skipBad
                + " masters=" + (filtersMasters() ? String.join("+", masters) : "all")
                + " limit=" + (hasLimit() ? Long.toString(limit) : "none")
                + layout.fingerprint();
    }

    public int lineBytes() {
        return lineBytes;
    }

    /** The most accesses to read; {@link Long#MAX_VALUE} if there is no limit. */
    public long limit() {
        return limit;
    }

    public boolean wantMasters() {
        return wantMasters;
    }

    public boolean wantTimes() {
        return wantTimes;
    }

    public boolean wantLengths() {
        return wantLengths;
    }

    public boolean wantSizes() {
        return wantSizes;
    }

    public boolean wantKinds() {
        return wantKinds;
    }

    public boolean wantPcs() {
        return wantPcs;
    }

    public Demands demands() {
        return demands;
    }

    public boolean wantInstructions() {
        return wantInstructions;
    }

    int fetchLineBytes() {
        return fetchLineBytes == 0 ? lineBytes : fetchLineBytes;
    }

    int threads() {
        return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /** Whether the kinds were given, and are not the default. */
    public boolean choosesKinds() {
        return kindsChosen;
    }

    public boolean setsFetchesAside() {
        return fetchesAside;
    }

    public boolean hasLimit() {
        return limit != Long.MAX_VALUE;
    }

    @Nullable
    String format() {
        return format;
    }

    public Overrides layout() {
        return layout;
    }

    public Kinds kinds() {
        return kinds;
    }

    public boolean splits() {
        return split;
    }

    public boolean skipsBadLines() {
        return skipBad;
    }

    public boolean filtersMasters() {
        return onlyMasters.length > 0;
    }

    boolean keepsMaster(int master) {
        boolean kept = !filtersMasters();
        for (int id : onlyMasters) {
            kept |= id == master;
        }
        return kept;
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.lineBytes = lineBytes;
        copy.format = format;
        copy.layout = layout;
        copy.kinds = kinds;
        copy.split = split;
        copy.skipBad = skipBad;
        copy.onlyMasters = onlyMasters;
        copy.limit = limit;
        copy.wantMasters = wantMasters;
        copy.wantTimes = wantTimes;
        copy.wantLengths = wantLengths;
        copy.wantSizes = wantSizes;
        copy.wantKinds = wantKinds;
        copy.wantPcs = wantPcs;
        copy.demands = demands;
        copy.wantInstructions = wantInstructions;
        copy.kindsChosen = kindsChosen;
        copy.fetchesAside = fetchesAside;
        copy.fetchLineBytes = fetchLineBytes;
        copy.threads = threads;
        return copy;
    }
}
