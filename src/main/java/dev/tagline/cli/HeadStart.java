package dev.tagline.cli;

import dev.tagline.cache.Player;
import dev.tagline.cache.Tally;
import dev.tagline.register.host.OffHeap;
import dev.tagline.replay.Replay;
import dev.tagline.report.text.ReplayTable;
import dev.tagline.schedule.Fanout;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.input.Compression;
import dev.tagline.trace.text.Scan;
import dev.tagline.trace.text.detect.Detection;
import dev.tagline.trace.text.format.NamedFormats;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** Shortens a replay's start. Chronicle's initialisation is its longest part, so the rest is prepared meanwhile. */
final class HeadStart {
    private HeadStart() {}

    static void takeFor(String... words) {
        if (words.length == 0 || !words[0].equals("replay")) {
            return;
        }
        new Thread(OffHeap::load, "tagline-load").start();
        Player.prepare();
        try {
            for (Class<?> type : List.of(
                    Scan.class,
                    NamedFormats.class,
                    Compression.class,
                    Detection.class,
                    TraceReader.class,
                    Tally.class,
                    Fanout.class,
                    Replay.class,
                    ReplayTable.class)) {
                MethodHandles.lookup().ensureInitialized(type);
            }
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
