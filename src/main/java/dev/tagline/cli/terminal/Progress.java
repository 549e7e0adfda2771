package dev.tagline.cli.terminal;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the fraction done, or a negative number while that is unknown, and shows it to a person who is watching. A
 * quick run shows nothing, and does not load the library that draws the bar.
 */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = 500_000_000;

    private final Terminal terminal;
    private final String task;
    private final long start = System.nanoTime();
    private @Nullable Bar bar;

    public Progress(Terminal terminal, String task) {
        this.terminal = terminal;
        this.task = task;
    }

    @Override
    public synchronized void accept(double fraction) {
        if (terminal.interactive() && System.nanoTime() - start > QUIET_NANOS) {
            if (bar == null) {
                bar = new Bar(terminal.err(), task);
            }
            bar.show(fraction);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.erase();
        }
    }
}
