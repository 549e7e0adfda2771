package dev.tagline.trace.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An xz file as decompressed by the xz program, which is faster than the Java decoder. If the program fails,
 * for whatever reason, the Java decoder takes over at the same byte. So a fault is always found and worded by Java.
 */
final class XzProgram extends BlockStream {
    /** The system property that names the program; "none" turns it off. */
    static final String PROPERTY = "tagline.xz";

    private static final String MEMORY_FOR_THREADS = "40MiB";

    private final SharedFile file;
    private final List<String> plainCommand;
    private Run run;
    private boolean mayRetry;
    private long delivered;
    private @Nullable InputStream fallback;

    private XzProgram(SharedFile file, String program, int threads) throws IOException {
        this.file = file;
        plainCommand = List.of(program, "-dc", "--format=xz", "--memory=" + Compression.MOST_XZ_KIB + "KiB");
        List<String> command = new ArrayList<>(plainCommand);
        mayRetry = threads > 1;
        command.add("--threads=" + threads);
        if (mayRetry) {
            command.add("--memlimit-mt-decompress=" + MEMORY_FOR_THREADS);
        }
        run = new Run(command, file);
    }

    /** Starts the program, if there is one. */
    static Optional<InputStream> start(SharedFile file, int threads) {
        String program = System.getProperty(PROPERTY, "xz");
        try {
            return program.equals("none") ? Optional.empty() : Optional.of(new XzProgram(file, program, threads));
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
        while (fallback == null) {
            int count = run.process.getInputStream().read(into, at, most);
            if (count >= 0 || run.exitStatus() == 0) {
                delivered += Math.max(0, count);
                return count;
            }
            run.stop();
            if (mayRetry && delivered == 0) {
                // Before version 5.4, xz refuses the option that bounds its threads.
                mayRetry = false;
                run = new Run(plainCommand, file);
            } else {
                fallback = Compression.XZ.decompress(file.stream());
                fallback.skipNBytes(delivered);
            }
        }
        return fallback.read(into, at, most);
    }

    @Override
    public void close() {
        run.stop();
    }

    /** The process, and the thread that feeds it the file and so keeps count of the progress. */
    private static final class Run implements Runnable {
        private static final int FEED_BYTES = 1 << 16;

        private final Process process;
        private final InputStream compressed;
        private final Thread feeder;

        Run(List<String> command, SharedFile file) throws IOException {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().remove("XZ_OPT");
            builder.environment().remove("XZ_DEFAULTS");
            process = builder.start();
            compressed = file.stream();
            feeder = new Thread(this, "tagline-xz-feeder");
            feeder.setDaemon(true);
            feeder.start();
        }

        @Override
        public void run() {
            byte[] buffer = new byte[FEED_BYTES];
            OutputStream pipe = process.getOutputStream();
            try {
                for (int count = compressed.read(buffer); count >= 0; count = compressed.read(buffer)) {
                    pipe.write(buffer, 0, count);
                }
            } catch (IOException failure) {
                // The program must not take a failed read for the file's end.
                process.toHandle().destroyForcibly();
            } finally {
                closeQuietly(pipe);
            }
        }

        int exitStatus() {
            try {
                return process.waitFor();
            } catch (InterruptedException interruption) {
                Thread.currentThread().interrupt();
                return -1;
            }
        }

        void stop() {
            process.toHandle().destroyForcibly();
            closeQuietly(process.getInputStream());
            exitStatus();
            ReadAhead.join(feeder);
        }
    }
}
