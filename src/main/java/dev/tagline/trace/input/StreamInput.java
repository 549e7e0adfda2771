package dev.tagline.trace.input;

import dev.tagline.common.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes that come only in order: a pipe, a compressed file, a tar, UTF-16. Each parser holds the pieces of its part. */
public final class StreamInput implements Input {
    private static final long SEARCH_BYTES = 64L << 20;

    private static final int MOST_WRAPPINGS = 8;

    private final @Nullable SharedFile file;
    /** The pieces that the next parser may want: those of the latest part. */
    private final List<Piece> recent = new ArrayList<>();

    private Layer top;
    private @Nullable String nameInTar;
    private long taken;
    private boolean ended;
    private @Nullable String fault;

    private StreamInput(@Nullable SharedFile file, Layer bottom) {
        this.file = file;
        top = bottom;
    }

    public static StreamInput open(InputStream pipe) {
        return new StreamInput(null, new OnDemand("", pipe)).unwrapped();
    }

    static StreamInput open(SharedFile file, byte[] head, int threads) {
        Compression outermost = Magic.isTar(head) ? Compression.NONE : Magic.compressionOf(head);
        return new StreamInput(file, outermost.open(file, threads)).unwrapped();
    }

    private StreamInput unwrapped() {
        try {
            for (int wrappings = 0; unwrapOnce(); wrappings++) {
                if (wrappings == MOST_WRAPPINGS) {
                    throw new BadTrace("it is compressed or archived over " + MOST_WRAPPINGS + " times");
                }
            }
            return this;
        } catch (RuntimeException | Error failure) {
            close();
            throw failure;
        }
    }

    /** Adds a layer if the bytes need one, and returns whether there may be another. */
    private boolean unwrapOnce() {
        byte[] head = top.peek(Magic.HEAD_BYTES);
        if (Magic.isTar(head)) {
            try {
                TarContent content = new TarContent(top);
                nameInTar = content.name();
                top = new OnDemand("tar", content);
                return true;
            } catch (IOException failure) {
                throw Layer.explained("tar", failure);
            }
        }
        Compression compression = Magic.compressionOf(head);
        if (compression != Compression.NONE) {
            top = compression.open(top);
        } else if (Magic.isWideText(head)) {
            top = new OnDemand("", new WideText(top, head));
        }
        return compression != Compression.NONE;
    }

    @Override
    public Span newSpan() {
        return new StreamSpan();
    }

    @Override
    public double progress(long position) {
        return file == null ? -1 : file.progress();
    }

    @Override
    public Optional<String> nameInTar() {
        return Optional.ofNullable(nameInTar);
    }

    @Override
    public synchronized Optional<String> damageAhead() {
        // A pipe is not waited for, as its writer may be slow or never end. A tar's writer has its files ready.
        if (file != null || nameInTar != null) {
            searchAhead();
        }
        ended = true;
        return Optional.ofNullable(fault);
    }

    @Override
    public synchronized Optional<String> checkOnlyFile() {
        if (nameInTar == null) {
            return Optional.empty();
        }
        searchAhead();
        if (fault != null && fault.startsWith(TarContent.SEVERAL_FILES)) {
            throw new BadTrace(fault);
        }
        return ended && fault == null
                ? Optional.empty()
                : Optional.of("read the tar's first file, " + Text.quoted(nameInTar)
                        + "; --limit stopped too early to see if it holds others");
    }

    @Override
    public void close() {
        top.close();
        if (file != null) {
            file.close();
        }
    }

    private void searchAhead() {
        for (long seen = 0; !ended && seen < SEARCH_BYTES; ) {
            Piece piece = take();
            if (piece != null) {
                seen += piece.length();
                top.recycle(piece);
            }
        }
    }

    /** The next piece; null at the end or after a fault. */
    private @Nullable Piece take() {
        Piece piece = null;
        try {
            piece = top.take();
        } catch (BadTrace bad) {
            fault = bad.reason();
        }
        ended = piece == null;
        return piece;
    }

    private void release(Piece piece) {
        if (--piece.holders == 0) {
            top.recycle(piece);
        }
    }

    private final class StreamSpan implements Span {
        private final List<Piece> held = new ArrayList<>();
        private long end;
        private boolean last;
        private @Nullable String cutBy;

        @Override
        public void cover(long from, long to) {
            synchronized (StreamInput.this) {
                while (!held.isEmpty()) {
                    release(held.remove(held.size() - 1));
                }
                while (!recent.isEmpty()
                        && recent.get(0).position + recent.get(0).length() <= from) {
                    release(recent.remove(0));
                }
                while (taken < to && !ended) {
                    Piece piece = take();
                    if (piece != null) {
                        piece.position = taken;
                        piece.holders = 1;
                        recent.add(piece);
                        taken += piece.length();
                    }
                }
                for (int i = 0; i < recent.size(); i++) {
                    recent.get(i).holders++;
                    held.add(recent.get(i));
                }
                end = taken;
                last = ended && fault == null;
                cutBy = fault;
            }
        }

        @Override
        public long end() {
            return end;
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
            for (int i = 0; into.hasRemaining(); i++) {
                Piece piece = held.get(i);
                long skipped = position + into.position() - piece.position;
                if (skipped < piece.length()) {
                    int count = Math.min(into.remaining(), piece.length() - (int) skipped);
                    into.put(piece.bytes, piece.from + (int) skipped, count);
                }
            }
        }
    }
}
