package dev.tagline.trace.write;

import dev.tagline.common.Text;
import dev.tagline.trace.Addressing;
import dev.tagline.trace.Batch;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import dev.tagline.trace.binary.PackedHeader;
import dev.tagline.trace.text.GameFormat;
import dev.tagline.trace.text.XdinFormat;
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

    /** Opens the trace. The format is one of {@link TraceWriter#formatNames()}. */
    public Conversion(TraceSource source, ReadOptions given, String format) {
        this.format = TraceWriter.checkedFormat(format);
        options = switch (this.format) {
            case PackedHeader.FORMAT_NAME -> given.withMasters().withTimes().withLengths();
            case GameFormat.NAME -> given.withMasters().withTimes();
            case XdinFormat.NAME -> given.withLengths();
            default -> given;
        };
        reader = TraceReader.open(source, options);
    }

    public void writeTo(OutputStream out) throws IOException {
        TraceWriter writer =
                isPacked() ? new PackedWriter(out, addressing(), options.lineBytes()) : TraceWriter.of(format, out);
        Batch batch = reader.newBatch();
        while (reader.next(batch)) {
            writer.write(batch);
            records += batch.size();
        }
        writer.finish();
    }

    /** What was left out and what was written, for standard error. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(reader.notes());
        notes.add("converted " + Text.count(records, "record") + " from " + reader.formatName() + " to " + format);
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

    private boolean isPacked() {
        return format.equals(PackedHeader.FORMAT_NAME);
    }

    private Addressing addressing() {
        return reader.dependsOnLineSize() ? reader.addressing() : Addressing.ADDRESSES;
    }
}
