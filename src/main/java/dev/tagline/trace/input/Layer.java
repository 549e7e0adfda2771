package dev.tagline.trace.input;

import dev.tagline.common.Text;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One stage in unwrapping a trace: the source's own bytes, or what comes out of a decompressor or a tar. The next stage
 * reads it as a stream; the last stage's pieces go to the parsers with no copy. Its faults are {@link BadTrace}s.
 */
abstract class Layer extends BlockStream {
    private final String wrapping;
    private final int pieceBytes;
    private final ArrayDeque<Piece> begun = new ArrayDeque<>();
    private final ArrayDeque<Piece> spare = new ArrayDeque<>();

    /** A layer whose messages blame a wrapping, such as "gzip"; or the source, if that is empty. */
    Layer(String wrapping, int pieceBytes) {
        this.wrapping = wrapping;
        this.pieceBytes = pieceBytes;
    }

    /** The next piece, which is not empty; null at the end. A failure is thrown again on every later call. */
    abstract @Nullable Piece produce() throws IOException;

    @Override
    public abstract void close();

    /** The next unread bytes; null at the end. */
    final @Nullable Piece take() {
        try {
            return begun.isEmpty() ? produce() : begun.remove();
        } catch (IOException failure) {
            throw explained(wrapping, failure);
        }
    }

    static BadTrace explained(String wrapping, IOException failure) {
        if (wrapping.isEmpty()) {
            return new BadTrace(Text.reason(failure));
        }
        String truncated = "the " + wrapping + " data is truncated";
        return new BadTrace(
                failure instanceof EOFException ? truncated : truncated + " or corrupt (" + Text.reason(failure) + ")");
    }

    /** Up to so many of the first bytes, which stay unread. A fault among them is left for their reader. */
    final byte[] peek(int most) {
        byte[] head = new byte[most];
        int length = 0;
        try {
            int count = 0;
            while (length < most && count >= 0) {
                count = read(head, length, most - length);
                length += Math.max(0, count);
            }
        } catch (BadTrace fault) {
            // The next read past these bytes throws it again.
        }
        head = Arrays.copyOf(head, length);
        if (length > 0) {
            begun.addFirst(new Piece(head));
        }
        return head;
    }

    @Override
    public final int read(byte[] into, int at, int most) {
        Piece piece = take();
        if (piece == null) {
            return -1;
        }
        int count = Math.min(most, piece.length());
        System.arraycopy(piece.bytes, piece.from, into, at, count);
        piece.from += count;
        if (piece.length() > 0) {
            begun.addFirst(piece);
        } else {
            recycle(piece);
        }
        return count;
    }

    final Piece emptyPiece() {
        synchronized (spare) {
            return spare.isEmpty() ? newPiece() : spare.pop();
        }
    }

    /** Called by one thread at a time. */
    Piece newPiece() {
        return new Piece(new byte[pieceBytes]);
    }

    final void recycle(Piece piece) {
        if (piece.bytes.length == pieceBytes) {
            synchronized (spare) {
                spare.push(piece);
            }
        }
    }
}
