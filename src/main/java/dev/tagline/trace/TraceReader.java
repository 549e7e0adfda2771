package dev.tagline.trace;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Input;
import dev.tagline.trace.text.format.NamedFormats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trace as batches of accesses, in memory that does not grow with it. Bad input is a {@link BadInputException}.
 *
 * <p>One thread calls {@link #next}. Several threads each take a {@link #newParser() parser} and repeat its three
 * steps: {@link #claim}, {@link Parser#parse} and {@link #accept}; then one calls {@link #finish}. Accesses, notes and
 * errors are the same either way.
 */
public final class TraceReader implements AutoCloseable {
    private final String label;
    private final ReadOptions options;
    private final Input input;
    private final Decoder decoder;
    private final long[] skips = new long[Skip.values().length];

    private volatile long position;
    private volatile boolean exhausted;
    private volatile double shareOfLimit = -1;
    private boolean satisfied;
    private long lines;
    private long accesses;
    private long pc;
    private long instructions;
    private long instructionsAtLastAccess;
    private Optional<String> tarNote = Optional.empty();
    private String firstBadLine = "";
    private @Nullable Parser ownParser;

    private TraceReader(String label, ReadOptions options, Input input, Decoder decoder) {
        this.label = label;
        this.options = options;
        this.input = input;
        this.decoder = decoder;
        position = decoder.start();
        lines = decoder.linesAbove();
    }

    /** Opens a trace and tells its format. */
    public static TraceReader open(TraceSource source, ReadOptions options) {
        return open(source, options, Integer.MAX_VALUE);
    }

    /** As above, with a cap on a text chunk's bytes. */
    static TraceReader open(TraceSource source, ReadOptions options, int mostChunkBytes) {
        Input input;
        try {
            input = Input.open(source, options.threads());
        } catch (IOException failure) {
            throw new BadInputException(source.label() + ": " + Text.reason(failure), failure);
        } catch (BadTrace fault) {
            throw new BadInputException(source.label() + ": " + fault.reason(), fault);
        }
        try {
            String names = source.name().substring(source.name().lastIndexOf('/') + 1) + " "
                    + input.nameInTar().orElse("");
            Decoder decoder = Formats.open(names, input.newSpan(), options, mostChunkBytes);
            if (!options.layout().isEmpty() && !NamedFormats.names().contains(decoder.formatName())) {
                throw new BadTrace(
                        "--columns, --radix and --ops describe text, and this is a " + decoder.formatName() + " trace");
            }
            TraceReader reader = new TraceReader(source.label(), options, input, decoder);
            Optional<String> unmet = options.demands().unmetBy(reader);
            if (unmet.isPresent()) {
                throw new BadTrace(unmet.get());
            }
            return reader;
        } catch (BadTrace fault) {
            try (input) {
                throw new BadInputException(
                        source.label() + ": " + input.damageAhead().orElse(fault.reason()), fault);
            }
        } catch (RuntimeException | Error failure) {
            input.close();
            throw failure;
        }
    }

    /** The names that {@link ReadOptions#withFormat} takes. */
    public static List<String> formatNames() {
        return Formats.names();
    }

    public String formatName() {
        return decoder.formatName();
    }

    /** The column and radix that were taken for the address; empty if the format fixes them. */
    public String layout() {
        return decoder.layout();
    }

    /** Whether another line size would give other accesses. */
    public boolean dependsOnLineSize() {
        return addressing() == Addressing.BLOCKS || (addressing() == Addressing.RANGES && options.splits());
    }

    public Addressing addressing() {
        return decoder.addressing();
    }

    public Contents contents() {
        return new Contents(decoder.addressing(), decoder.hasMasters(), decoder.hasPcs());
    }

    /** See {@link Decoder#hasChosenFetches}. */
    public boolean hasChosenFetches() {
        return decoder.hasChosenFetches();
    }

    /** The instructions of the batches accepted so far, if the reader was asked to count them. */
    public long instructions() {
        return instructions;
    }

    /** How much has been read, from 0 to 1; negative if that is unknown. Any thread may ask. */
    public double progress() {
        return Math.max(shareOfLimit, input.progress(position));
    }

    public Batch newBatch() {
        return new Batch(options);
    }

    public Parser newParser() {
        return new Parser(decoder, input.newSpan(), options);
    }

    /** Fills a batch with the next accesses, at least one; false at the end. */
    public boolean next(Batch batch) {
        if (ownParser == null) {
            ownParser = newParser();
        }
        while (claim(ownParser, batch)) {
            ownParser.parse(batch);
            accept(batch);
            if (batch.size() > 0) {
                return true;
            }
        }
        finish();
        carryInstructionsInto(batch);
        return false;
    }

    /** Gives a parser the next chunk; false at the end. One thread at a time. A fault is left for {@link #accept}. */
    public boolean claim(Parser parser, Batch batch) {
        batch.clear();
        batch.log.clear();
        if (exhausted) {
            return false;
        }
        try {
            parser.from = position;
            if (!decoder.claim(parser)) {
                exhausted = true;
                return false;
            }
            position = parser.to;
        } catch (BadTrace fault) {
            batch.log.failure = new ChunkLog.Fault(0, fault.reason());
            exhausted = true;
        }
        return true;
    }

    /**
     * Counts a parsed batch, cuts it at the limit, and throws its fault. One thread at a time, in the order of the
     * claims. The batch may be empty.
     *
     * @return whether later batches are wanted; this one is valid either way
     */
    public boolean accept(Batch batch) {
        if (satisfied) {
            batch.clear();
            carryInstructionsInto(batch);
            return false;
        }
        ChunkLog log = batch.log;
        if (countTowardsLimit(batch)) {
            log.stopAt(batch.size());
            satisfied = true;
            exhausted = true;
        }
        if (log.failure != null) {
            exhausted = true;
            throw refusal(log.failure, log.advice);
        }
        if (firstBadLine.isEmpty() && log.firstBadLine != null) {
            firstBadLine = "; the first is " + describe(log.firstBadLine);
        }
        for (Skip reason : Skip.values()) {
            skips[reason.index()] += log.skipped(reason);
        }
        if (options.wantPcs()) {
            carryPcInto(batch);
        }
        try {
            decoder.audit(batch, satisfied);
        } catch (BadTrace fault) {
            exhausted = true;
            throw refusalOfWhole(fault);
        }
        lines += log.lines;
        carryInstructionsInto(batch);
        shareOfLimit = options.hasLimit() ? (double) accesses / (double) options.limit() : -1;
        return !satisfied;
    }

    /** Refuses a trace that gave no access, or had mostly bad lines. */
    public void finish() {
        try {
            decoder.auditWhole();
            if (satisfied) {
                tarNote = input.checkOnlyFile();
            }
        } catch (BadTrace fault) {
            throw refusalOfWhole(fault);
        }
        if (accesses == 0) {
            List<String> reasons = remarks();
            throw new BadInputException(label + ": the trace has no accesses"
                    + (reasons.isEmpty() ? "" : ": " + String.join("; ", reasons)));
        }
    }

    /** What was left out, for standard error, once the trace has been read. Each note names the trace. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (String remark : remarks()) {
            notes.add(label + ": " + remark);
        }
        return notes;
    }

    @Override
    public void close() {
        input.close();
    }

    /** Counts a batch's accesses, and returns whether they reach the limit. If so, it cuts the batch there. */
    private boolean countTowardsLimit(Batch batch) {
        int end = 0;
        if (options.setsFetchesAside() && !decoder.hasChosenFetches()) {
            for (; end < batch.size() && accesses < options.limit(); end++) {
                accesses += batch.kindAt(end) == Purpose.FETCH ? 0 : 1;
            }
        } else {
            end = (int) Math.min(batch.size(), options.limit() - accesses);
            accesses += end;
        }
        if (accesses == options.limit()) {
            batch.cutTo(end);
        }
        return accesses == options.limit();
    }

    /** A chunk's instructions are counted from its own start, as it is parsed without the chunks before it. */
    private void carryInstructionsInto(Batch batch) {
        batch.instructions.continueFrom(instructions, instructionsAtLastAccess);
        instructionsAtLastAccess = batch.instructionsAt(batch.size());
        instructions = batch.instructionsAtEnd();
    }

    /** A chunk is parsed without the one before it, whose last instruction may have made its first accesses. */
    private void carryPcInto(Batch batch) {
        Arrays.fill(batch.pcs(), 0, Math.min(batch.size(), batch.log.firstWithPc), pc);
        pc = batch.log.firstWithPc == ChunkLog.NO_PC ? pc : batch.log.lastPc;
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>(decoder.notes());
        if (tarNote.isPresent()) {
            remarks.add(tarNote.get());
        }
        for (Skip reason : Skip.values()) {
            if (skips[reason.index()] > 0) {
                remarks.add(reason.describe(skips[reason.index()]) + (reason == Skip.BAD_LINE ? firstBadLine : ""));
            }
        }
        return remarks;
    }

    private BadInputException refusalOfWhole(BadTrace fault) {
        return new BadInputException(label + ": " + fault.reason() + firstBadLine, fault);
    }

    private BadInputException refusal(ChunkLog.Fault fault, String help) {
        if (fault.line() == 0) {
            return new BadInputException(label + ": " + input.damageAhead().orElse(fault.reason()));
        }
        Optional<String> damage = input.damageAhead();
        String advice = damage.isPresent() ? "; " + damage.get() : " (read as " + formatName() + "; " + help + ")";
        return new BadInputException(label + ": " + describe(fault) + advice);
    }

    private String describe(ChunkLog.Fault fault) {
        return "line " + (lines + fault.line()) + ": " + fault.reason();
    }
}
