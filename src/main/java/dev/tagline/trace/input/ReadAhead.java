package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * A layer that is decompressed by threads of its own, each working on one section of a file. The pieces come out in
 * order, and a fault after the bytes that precede it. A thread waits when it is too far ahead, so memory is bounded.
 */
final class ReadAhead extends Layer {
    private static final int PIECE_BYTES = 1 << 18;
    /** Room for a whole section of a file that Tagline wrote, and for seeing that it has ended. */

    /** Closed layers leave their buffers to later ones, so that a run's memory does not grow with its number of traces. */
    private static final Queue<byte[]> LEFT_OVER = new ConcurrentLinkedQueue<>();

    /** What has come out of one section, and has not been taken yet. */
    private static final class Waiting {
        final ArrayDeque<Piece> pieces = new ArrayDeque<>();
        boolean complete;

        @Nullable
        Throwable failure;
    }

    private final Sections sections;
    private final int mostWaitingPieces;
    private final Thread[] workers;
    private final ArrayDeque<Waiting> backlogs = new ArrayDeque<>();
    private final List<byte[]> buffers = new ArrayList<>();
    private boolean allOpened;
    private boolean closed;

    private ReadAhead(String wrapping, Sections sections, int threads, int aheadBytes) {
        super(wrapping, PIECE_BYTES);
        this.sections = sections;
        // One more lets a thread see that a section of just that size has ended.
        mostWaitingPieces = aheadBytes / PIECE_BYTES + 1;
        workers = new Thread[threads];
    }

    /** Starts the threads, which get at most so many bytes ahead in each section. */
    static ReadAhead start(String wrapping, Sections sections, int threads, int aheadBytes) {
        ReadAhead layer = new ReadAhead(wrapping, sections, threads, aheadBytes);
        for (int i = 0; i < threads; i++) {
            layer.workers[i] = new Thread(layer::work, "tagline-" + wrapping + "-" + i);
            layer.workers[i].setDaemon(true);
            layer.workers[i].start();
        }
        return layer;
    }

    @Override
    synchronized @Nullable Piece produce() throws IOException {
        while (!allOpened || !backlogs.isEmpty()) {
            Waiting first = backlogs.peek();
            if (first == null || (first.pieces.isEmpty() && !first.complete)) {
                await();
            } else if (!first.pieces.isEmpty()) {
                notifyAll();
                return first.pieces.remove();
            } else if (first.failure instanceof IOException failure) {
                throw failure;
            } else if (first.failure instanceof RuntimeException failure) {
                throw failure;
            } else if (first.failure instanceof Error failure) {
                throw failure;
            } else {
                backlogs.remove();
                notifyAll();
            }
        }
        return null;
    }

    @Override
    Piece newPiece() {
        byte[] reused = LEFT_OVER.poll();
        Piece piece = reused == null ? super.newPiece() : new Piece(reused);
        buffers.add(piece.bytes);
        return piece;
    }

    /** Returns once every thread has closed its decompressor and ended. No piece may be read after this. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        boolean allEnded = true;
        for (Thread worker : workers) {
            join(worker);
            allEnded &= !worker.isAlive();
        }
        if (allEnded) {
            LEFT_OVER.addAll(buffers);
            buffers.clear();
        }
    }

    private void work() {
        boolean more = true;
        while (more) {
            Waiting backlog = new Waiting();
            Throwable failure = null;
            try (InputStream section = openNext(backlog)) {
                more = section != null && drain(section, backlog);
            } catch (IOException | RuntimeException | Error thrown) {
                failure = thrown;
                more = false;
            }
            synchronized (this) {
                backlog.failure = failure;
                backlog.complete = true;
                allOpened |= !more;
                notifyAll();
            }
        }
    }

    /** Gives a backlog the next place in the order, and opens its section; null if there is none. */
    private @Nullable InputStream openNext(Waiting backlog) throws IOException {
        synchronized (sections) {
            synchronized (this) {
                while (backlogs.size() > workers.length && !closed) {
                    await();
                }
                if (allOpened) {
                    return null;
                }
                backlogs.add(backlog);
            }
            return sections.next();
        }
    }

    /** Decompresses a section; false if the layer was closed meanwhile. */
    private boolean drain(InputStream section, Waiting backlog) throws IOException {
        boolean more = true;
        while (more) {
            synchronized (this) {
                while (backlog.pieces.size() >= mostWaitingPieces && !closed) {
                    await();
                }
                if (closed) {
                    return false;
                }
            }
            Piece piece = emptyPiece();
            try {
                more = piece.fill(section);
            } finally {
                deliver(piece, backlog);
            }
        }
        return true;
    }

    private synchronized void deliver(Piece piece, Waiting backlog) {
        if (piece.length() == 0) {
            recycle(piece);
        } else {
            backlog.pieces.add(piece);
            notifyAll();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Every caller has the loop.
    private void await() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the reading was interrupted");
        }
    }

    /** Waits for a thread that has been told to stop. An interruption ends only the waiting. */
    static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }
}
