package dev.tagline.cli.terminal;

import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on one line of a terminal. */
final class Bar {
    private static final int COLUMNS = 72;
    private static final int STEPS = 100;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream terminal;
    private final ProgressBar bar;
    private boolean erased;

    Bar(PrintStream terminal, String task) {
        this.terminal = terminal;
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                .build();
    }

    void show(double fraction) {
        bar.maxHint(fraction < 0 ? -1 : STEPS).stepTo((long) (Math.max(0, fraction) * STEPS));
    }

    void erase() {
        synchronized (this) {
            erased = true;
            terminal.print(ERASE_LINE);
        }
        bar.close();
    }

    private synchronized void draw(String line) {
        if (!erased) {
            terminal.print("\r" + line);
        }
    }
}
