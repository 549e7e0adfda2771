package dev.tagline.trace.binary;

import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.util.Locale;
import java.util.Optional;

/** ChampSim's two layouts of a record, and how a trace's start tells them apart. Neither has magic bytes. */
public enum ChampSimLayout {
    CHAMPSIM(64, 16, 32),
    CLOUDSUITE(96, 24, 56);

    /** How much of a trace to look at: a whole number of records in either layout. */
    public static final int SAMPLE_BYTES = 192 * 256;

    static final int SOURCES = 4;

    private static final int FLAGS_AT = 8;
    private static final int BOTH_FLAGS = 0x0101;
    /** So many good records in a row are no accident, though a bad one follows. */
    private static final int CONVINCING_RECORDS = 8;

    final int recordBytes;
    final int destinationsAt;
    final int sourcesAt;

    ChampSimLayout(int recordBytes, int destinationsAt, int sourcesAt) {
        this.recordBytes = recordBytes;
        this.destinationsAt = destinationsAt;
        this.sourcesAt = sourcesAt;
    }

    public String formatName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<ChampSimLayout> named(String format) {
        for (ChampSimLayout layout : values()) {
            if (layout.formatName().equals(format)) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    /**
     * The layout of a trace, if it has either. Its names decide only what its content cannot.
     *
     * @param names the file's name without its folders, and its name in a tar
     */
    public static Optional<ChampSimLayout> of(Window start, String names) {
        if (start.size() < FLAGS_AT + Short.BYTES || !hasFlags(start, 0)) {
            return Optional.empty();
        }
        String lower = names.toLowerCase(Locale.ROOT);
        Optional<ChampSimLayout> byName = lower.contains("cloudsuite")
                ? Optional.of(CLOUDSUITE)
                : lower.contains("champsim") ? Optional.of(CHAMPSIM) : Optional.empty();
        int champSim = CHAMPSIM.goodBytes(start);
        int cloudSuite = CLOUDSUITE.goodBytes(start);
        ChampSimLayout better = champSim >= cloudSuite ? CHAMPSIM : CLOUDSUITE;
        int good = Math.max(champSim, cloudSuite);
        boolean tie = good == start.size() && champSim == cloudSuite;
        if (tie && byName.isEmpty()) {
            throw new BadTrace("the records could be champsim or cloudsuite; name the format with --input-format");
        }
        boolean convincing = good == start.size() || good >= CONVINCING_RECORDS * better.recordBytes;
        return convincing && !tie ? Optional.of(better) : byName;
    }

    static boolean hasFlags(Window bytes, int record) {
        return (bytes.pairAt(record + FLAGS_AT) & ~BOTH_FLAGS) == 0;
    }

    /** The length of the run of whole records at the start that have an address and good flags. */
    private int goodBytes(Window start) {
        int at = 0;
        while (at + recordBytes <= start.size() && start.word(at) != 0 && hasFlags(start, at)) {
            at += recordBytes;
        }
        return at;
    }
}
