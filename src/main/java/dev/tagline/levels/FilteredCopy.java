package dev.tagline.levels;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Contents;
import dev.tagline.trace.Kinds;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.text.format.XdinFormat;
import dev.tagline.trace.write.TraceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes the requests that leave the levels in front as a trace. Where the format has sizes, they are kept whole. */
public final class FilteredCopy implements AutoCloseable {
    private final String format;
    private final boolean hasSizes;
    private final String lineAdvice;
    private final FilteredReader reader;
    private long requests;

    /** Opens the trace. The format is one of {@link TraceWriter#formatNames()}. */
    public FilteredCopy(TraceSource source, Front front, ReadOptions given, String format) {
        this.format = TraceWriter.checkedFormat(format);
        boolean isPacked = this.format.equals(PackedHeader.FORMAT_NAME);
        hasSizes = isPacked || this.format.equals(XdinFormat.NAME);
        ReadOptions columns = given.withMasters().withTimes().withSizes();
        columns = isPacked ? columns.withKindColumn().withPcs().withInstructions() : columns;
        lineAdvice = lineAdvice(front, given);
        reader = new FilteredReader(source, front, columns, !hasSizes);
    }

    public void writeTo(OutputStream out) throws IOException {
        Contents source = reader.source().contents();
        TraceWriter writer =
                TraceWriter.of(format, out, new Contents(Addressing.RANGES, source.masters(), source.pcs()));
        for (Batch batch = reader.newBatch(); reader.next(batch); ) {
            writer.write(batch);
            requests += batch.size();
        }
        writer.finish();
    }

    /** What was left out, what each level did and what was written, for standard error. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(reader.source().notes());
        for (LevelResult level : reader.results()) {
            notes.add(level.level().name() + ": " + Text.count(level.counts().accesses(), "access") + ", "
                    + Text.count(level.counts().misses(), "miss"));
        }
        notes.add("wrote the " + Text.count(requests, "request") + " that the levels send on, as " + format);
        if (!lineAdvice.isEmpty()) {
            notes.add(lineAdvice);
        }
        return notes;
    }

    @Override
    public void close() {
        reader.close();
    }

    private String lineAdvice(Front front, ReadOptions given) {
        String start = "the copy is right only for --line " + given.lineBytes();
        if (!hasSizes) {
            return start + " without sectors, as " + format + " has no sizes; --to packed suits any cache";
        }
        Kinds kinds = front.entering(given).kinds();
        boolean takesAll = front.named(Front.L1) != null || front.named(Front.L2) != null;
        boolean dataPass = kinds != Kinds.FETCH && front.named(Front.L1D) == null;
        boolean fetchesPass = kinds != Kinds.DATA && front.named(Front.L1I) == null;
        return !takesAll && (dataPass || fetchesPass)
                ? start + ", as some accesses meet no level and were cut for it"
                : "";
    }
}
