package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A layer that is read by the thread that wants its bytes. No thread is then left waiting on a pipe. */
final class OnDemand extends Layer {
    private static final int PIECE_BYTES = 1 << 16;

    private final InputStream stream;
    private boolean ended;
    private @Nullable IOException failure;
    private @Nullable BadTrace faultBelow;

    OnDemand(String wrapping, InputStream stream) {
        super(wrapping, PIECE_BYTES);
        this.stream = stream;
    }

    @Override
    @Nullable
    Piece produce() throws IOException {
        if (!ended) {
            Piece piece = emptyPiece();
            ended = true;
            try {
                ended = !piece.fill(stream);
            } catch (IOException thrown) {
                failure = thrown;
            } catch (BadTrace thrown) {
                faultBelow = thrown;
            }
            if (piece.length() > 0) {
                return piece;
            }
        }
        if (failure != null) {
            throw failure;
        }
        if (faultBelow != null) {
            throw faultBelow;
        }
        return null;
    }

    @Override
    public void close() {
        closeQuietly(stream);
    }
}
