package dev.tagline.trace.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes that come only in order: a pipe, a compressed file, UTF-16. Each parser gets its own copy of its part. */
public final class StreamInput implements Input {
    private static final int READ_BYTES = 1 << 16;
    private static final long DAMAGE_SEARCH_BYTES = 64L << 20;

    private final CountedStream source;
    private final long sourceBytes;
    private final Compression compression;
    private InputStream stream;
    private Part latest = new Part();
    private boolean ended;
    private @Nullable String fault;

    private StreamInput(CountedStream source, long sourceBytes, Compression compression, InputStream stream) {
        this.source = source;
        this.sourceBytes = sourceBytes;
        this.compression = compression;
        this.stream = stream;
    }

    /** Opens a source of so many bytes; 0 if that is unknown. */
    public static StreamInput open(InputStream raw, long sourceBytes) throws IOException {
        CountedStream source = new CountedStream(raw);
        InputStream buffered = new BufferedInputStream(source, READ_BYTES);
        StreamInput input = new StreamInput(source, sourceBytes, Compression.of(peek(buffered)), buffered);
        try {
            input.decode();
        } catch (IOException failure) {
            input.close();
            throw new BadTrace(input.compression.explain(failure));
        }
        return input;
    }

    private void decode() throws IOException {
        if (compression != Compression.NONE) {
            stream = new BufferedInputStream(compression.decompress(stream), Compression.MAGIC_BYTES);
        }
        Optional<Charset> wide = WideText.charsetOf(peek(stream));
        if (wide.isPresent()) {
            stream = new WideText(stream, wide.get());
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(Compression.MAGIC_BYTES);
        byte[] head = in.readNBytes(Compression.MAGIC_BYTES);
        in.reset();
        return head;
    }

    @Override
    public Span newSpan() {
        return new Part();
    }

    @Override
    public double progress(long position) {
        return sourceBytes == 0 ? -1 : Math.min(1, (double) source.consumed / (double) sourceBytes);
    }

    @Override
    public Optional<String> damageAhead() {
        if (compression == Compression.NONE) {
            return Optional.empty();
        }
        synchronized (this) {
            byte[] discarded = new byte[READ_BYTES];
            // A pipe is not waited for: its writer may be slow, or never end.
            for (long seen = 0; sourceBytes > 0 && !ended && seen < DAMAGE_SEARCH_BYTES; ) {
                seen += read(discarded, 0, READ_BYTES);
            }
            ended = true;
            return Optional.ofNullable(fault);
        }
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }

    /** Reads some bytes; none at the end or after a fault. */
    private int read(byte[] into, int at, int most) {
        try {
            int count = stream.read(into, at, most);
            ended = count < 0;
            return Math.max(0, count);
        } catch (IOException failure) {
            ended = true;
            fault = compression.explain(failure);
            return 0;
        }
    }

    private final class Part implements Span {
        private byte[] bytes = new byte[0];
        private long start;
        private int length;
        private boolean last;
        private @Nullable String cutBy;

        @Override
        public void cover(long from, long to) {
            synchronized (StreamInput.this) {
                takeOver(latest, Math.min(from, latest.end()));
                latest = this;
                while (end() < to && !ended) {
                    int wanted = (int) Math.min(READ_BYTES, to - end());
                    if (length + wanted > bytes.length) {
                        bytes = Arrays.copyOf(bytes, (int) Math.min(to - start + READ_BYTES, 8L * length + wanted));
                    }
                    length += read(bytes, length, wanted);
                }
                last = ended && fault == null;
                cutBy = fault;
            }
        }

        /** Starts with the bytes that the stream has already given to the part before. */
        private void takeOver(Part before, long from) {
            byte[] held = before.bytes;
            int kept = (int) (before.end() - from);
            if (bytes.length < kept) {
                bytes = new byte[kept];
            }
            System.arraycopy(held, (int) (from - before.start), bytes, 0, kept);
            start = from;
            length = kept;
        }

        @Override
        public long end() {
            return start + length;
        }

        @Override
        public boolean isLast() {
            return last;
        }

        @Override
        public void checkIntact() {
            if (cutBy != null) {
                throw new BadTrace(cutBy);
            }
        }

        @Override
        public void copy(long position, ByteBuffer into) {
            if (into.hasRemaining()) {
                into.put(bytes, (int) (position - start), into.remaining());
            }
        }
    }

    /** Counts the bytes taken from the source. It never asks what is available, which a named pipe cannot answer. */
    private static final class CountedStream extends BlockStream {
        private volatile long consumed;
        private final InputStream raw;

        CountedStream(InputStream raw) {
            this.raw = raw;
        }

        @Override
        @SuppressWarnings("NonAtomicVolatileUpdate") // One thread reads at a time.
        public int read(byte[] into, int at, int most) throws IOException {
            int count = raw.read(into, at, most);
            consumed += Math.max(0, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            raw.close();
        }
    }
}
