package dev.tagline.trace.write;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.Contents;
import dev.tagline.trace.Purpose;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.text.format.GameFormat;
import dev.tagline.trace.text.format.XdinFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies a trace into another format. Sizes and block numbers are carried over where the new format can hold them, so
 * that the copy suits any line size. Where it cannot, a note says which line size the copy is for.
 */
public final class Conversion implements AutoCloseable {
    private final String format;
    private final ReadOptions options;
    private final TraceReader reader;
    private long records;
    private long fetchesAside;

    /** Opens the trace. The format is one of {@link TraceWriter#formatNames()}. */
    public Conversion(TraceSource source, ReadOptions given, String format) {
        this.format = TraceWriter.checkedFormat(format);
        options = switch (this.format) {
            case PackedHeader.FORMAT_NAME -> withEveryColumn(given);
            case GameFormat.NAME -> given.withMasters().withTimes();
            case XdinFormat.NAME -> given.withLengths();
            default -> given;
        };
        reader = TraceReader.open(source, options);
    }

    public void writeTo(OutputStream out) throws IOException {
        TraceWriter writer = isPacked() ? packedWriter(out) : TraceWriter.of(format, out);
        Batch batch = reader.newBatch();
        while (reader.next(batch)) {
            writer.write(batch);
            records += batch.size();
            for (int i = 0; keepsFetchesAside() && i < batch.size(); i++) {
                fetchesAside += batch.kindAt(i) == Purpose.FETCH ? 1 : 0;
            }
        }
        // The batch is empty now, but has the count of all the instructions.
        writer.write(batch);
        writer.finish();
    }

    /** What was left out and what was written, for standard error. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(reader.notes());
        if (fetchesAside > 0) {
            notes.add("set aside " + Text.count(fetchesAside)
                    + (fetchesAside == 1 ? " instruction fetch" : " instruction fetches")
                    + " in the copy, for runs that ask for them (--kinds data leaves them out)");
        }
        notes.add("converted " + Text.count(records - fetchesAside, "record") + " from " + reader.formatName() + " to "
                + format);
        boolean carriedOver = addressing() == Addressing.RANGES ? options.wantLengths() : isPacked();
        if (reader.dependsOnLineSize() && !carriedOver) {
            notes.add("the copy is right only for --line " + options.lineBytes() + ", as " + format + " has no "
                    + (addressing() == Addressing.RANGES ? "sizes" : "block numbers")
                    + "; --to packed suits any line size");
        }
        return notes;
    }

    @Override
    public void close() {
        reader.close();
    }

    /** Unless --kinds chooses, fetches are kept too, for a later run that asks for them. */
    private static ReadOptions withEveryColumn(ReadOptions given) {
        return (given.choosesKinds() ? given : given.withFetchesAside())
                .withMasters()
                .withTimes()
                .withLengths()
                .withSizes()
                .withKindColumn()
                .withPcs()
                .withInstructions();
    }

    private TraceWriter packedWriter(OutputStream out) {
        Contents source = reader.contents();
        return new PackedWriter(
                out,
                new Contents(addressing(), source.masters(), source.pcs()),
                options.lineBytes(),
                keepsFetchesAside());
    }

    private boolean keepsFetchesAside() {
        return options.setsFetchesAside() && !reader.hasChosenFetches();
    }

    private boolean isPacked() {
        return format.equals(PackedHeader.FORMAT_NAME);
    }

    private Addressing addressing() {
        return reader.dependsOnLineSize() ? reader.addressing() : Addressing.ADDRESSES;
    }
}
