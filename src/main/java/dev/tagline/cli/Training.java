package dev.tagline.cli;

import dev.tagline.cli.terminal.StandardOutput;
import dev.tagline.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** Runs the usual commands on tiny traces, so that the launcher can list the classes to archive for a quick start. */
final class Training {
    private Training() {}

    static void runIn(String scratch) {
        String game = Path.of(scratch, "game.txt").toString();
        String din = Path.of(scratch, "din.zst").toString();
        String packed = Path.of(scratch, "packed").toString();
        run("--help");
        run("generate", "loop", "--blocks", "100", "--count", "30000", "-o", game);
        run("convert", game, "--to", "din", "-o", din);
        run("convert", game, "-o", packed);
        // Files this large are decompressed by a thread of their own, and by the xz program.
        for (String name : new String[] {"large.xz", "large.gz"}) {
            String large = Path.of(scratch, name).toString();
            run("generate", "probabilistic", "--blocks", "100000", "--count", "20000", "--to", "din", "-o", large);
            run("replay", "-p", "lru", "--threads", "2", large);
        }
        run("replay", game);
        run("replay", "-p", "all", "--size", "64K", "--format", "csv", din, packed);
        run("replay", "-p", "lru", "--l1i", "1K", "--l1d", "1K", "--l2", "4K", "--classify", "--limit", "100", game);
        run("clock", "-p", "lru", "--limit", "100", game);
        run("analyze", "--format", "json", game);
        run("cost");
    }

    private static void run(String... words) {
        HeadStart.takeFor(words);
        PrintStream nowhere = StandardOutput.over(OutputStream.nullOutputStream());
        if (Main.run(words, new Terminal(InputStream.nullInputStream(), nowhere, System.err, false)) != Command.DONE) {
            throw new IllegalStateException(words[0] + " failed");
        }
    }
}
