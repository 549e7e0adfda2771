package dev.tagline.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tagline.common.BadInputException;
import dev.tagline.trace.input.Compression;
import dev.tagline.trace.write.Compressors;
import dev.tagline.trace.write.Conversion;
import dev.tagline.trace.write.TraceWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Reads and makes traces for the tests. */
public final class Traces {
    static final ReadOptions DEFAULTS = ReadOptions.defaults(64);
    static final ReadOptions ALL_COLUMNS = DEFAULTS.withMasters().withTimes();

    public record Access(long address, boolean write, int master, double time) {}

    /** All that a user could see of one reading. {@code refusal} is empty if there was none. */
    record Outcome(String format, List<Access> accesses, List<String> notes, String refusal) {
        /** The accesses in short, such as "r40 w80". */
        String brief() {
            return refusal
                    + String.join(
                            " ",
                            accesses.stream()
                                    .map(access -> (access.write() ? "w" : "r") + Long.toHexString(access.address()))
                                    .toList());
        }
    }

    private Traces() {}

    static Outcome read(String text) {
        return read(text, DEFAULTS);
    }

    static Outcome read(String text, ReadOptions options) {
        return read(text.getBytes(UTF_8), options);
    }

    static Outcome read(byte[] bytes, ReadOptions options) {
        return read(source("t", bytes), options, Integer.MAX_VALUE);
    }

    static TraceSource source(String name, byte[] bytes) {
        return TraceSource.of(name, new ByteArrayInputStream(bytes));
    }

    static Outcome read(TraceSource source, ReadOptions options, int chunkBytes) {
        try (var reader = TraceReader.open(source, options, chunkBytes)) {
            var accesses = new ArrayList<Access>();
            var batch = reader.newBatch();
            while (reader.next(batch)) {
                accesses.addAll(accesses(batch));
            }
            return new Outcome(reader.formatName(), accesses, reader.notes(), "");
        } catch (BadInputException refusal) {
            return refused(refusal);
        }
    }

    static Outcome refused(BadInputException refusal) {
        return new Outcome("", List.of(), List.of(), refusal.getMessage());
    }

    static List<Access> accesses(Batch batch) {
        var accesses = new ArrayList<Access>();
        long union = 0;
        for (int i = 0; i < batch.size(); i++) {
            accesses.add(new Access(batch.addresses()[i], batch.writes()[i] == 1, batch.masterAt(i), batch.timeAt(i)));
            union |= batch.addresses()[i];
        }
        if (union != batch.addressUnion()) {
            throw new AssertionError("the union of the addresses is " + union + ", not " + batch.addressUnion());
        }
        return accesses;
    }

    /** Reads and writes of every address width, with no master and no time. */
    static List<Access> random(int count) {
        var dice = new Random(1);
        var accesses = new ArrayList<Access>();
        for (int i = 0; i < count; i++) {
            long address = (dice.nextLong() >>> (dice.nextBoolean() ? 32 : dice.nextInt(64))) & -64;
            accesses.add(new Access(address, dice.nextInt(3) == 0, Masters.NONE, Double.NaN));
        }
        return accesses;
    }

    static byte[] converted(byte[] trace, ReadOptions options, String format) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var conversion = new Conversion(source("t", trace), options, format)) {
            conversion.writeTo(out);
        }
        return out.toByteArray();
    }

    static byte[] written(List<Access> accesses, String format) throws IOException {
        var batch = new Batch();
        accesses.forEach(access -> batch.add(access.address(), access.write(), access.master(), access.time()));
        var out = new ByteArrayOutputStream();
        var writer = TraceWriter.of(format, out);
        writer.write(batch);
        writer.finish();
        return out.toByteArray();
    }

    static byte[] compressed(byte[] bytes, Compression compression) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var compressor = Compressors.open(compression, out)) {
            compressor.write(bytes);
        }
        return out.toByteArray();
    }

    static byte[] joined(byte[]... parts) {
        var out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] champSimRecord(long ip, long... destinationsThenSources) {
        var record = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        record.putLong(ip).putLong(0x0102030405060001L).asLongBuffer().put(destinationsThenSources);
        return record.array();
    }
}
