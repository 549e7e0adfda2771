package dev.tagline.analysis;

import dev.tagline.engine.LineMap;

/**
 * Finds, for each access, the position of the next access to the same line, by walking the trace backwards with a map
 * from line to position.
 *
 * <p>The map is bounded. When the footprint is too large for it, the trace is walked several times, each time for the
 * lines whose hash falls in one band. A band that overflows is narrowed and walked again.
 */
final class NextUsePass {
    /** The next use of a line that is not used again. */
    static final int NEVER = LineMap.ABSENT;

    /** The map takes a quarter of the heap at most, and never over 384 MiB. It is checked once a chunk. */
    static final int MOST_LINES =
            LineMap.capacityWithin(Math.min(384L << 20, Runtime.getRuntime().maxMemory() / 4)) - ScratchFile.CHUNK;

    /** One pass runs at a time, so that several traces need no more memory than one. */
    private static final Object TURN = new Object();

    private static final long ALL_HASHES = 1L << Integer.SIZE;

    /** Aims below the bound, as bands of one width differ a little in their lines. */
    private static final double HEADROOM = 0.9;

    private static final int PREFETCH = 256;

    private final ScratchFile addresses;
    private final ScratchFile nextUses;
    private final int accesses;
    private final int lineShift;
    private final int mostLines;
    private final LineMap laterUse = new LineMap();
    private final long[] lines = new long[ScratchFile.CHUNK];
    private final int[] offsets = new int[ScratchFile.CHUNK];
    private final int[] next = new int[ScratchFile.CHUNK];

    NextUsePass(ScratchFile addresses, ScratchFile nextUses, int accesses, int lineShift, int mostLines) {
        this.addresses = addresses;
        this.nextUses = nextUses;
        this.accesses = accesses;
        this.lineShift = lineShift;
        this.mostLines = mostLines;
    }

    void run() {
        synchronized (TURN) {
            walkAllBands();
        }
    }

    private void walkAllBands() {
        long low = 0;
        long width = ALL_HASHES;
        while (low < ALL_HASHES) {
            laterUse.clear();
            int unwalked = walk(low, width);
            if (unwalked == 0) {
                low += width;
            }
            double linesInBand = Math.max(1, laterUse.size()) * (double) accesses / (accesses - unwalked);
            width = Math.max(1, Math.min(ALL_HASHES - low, (long) (width * HEADROOM * mostLines / linesInBand)));
        }
    }

    /** Returns the number of accesses that were left when the map overflowed, or 0. */
    private int walk(long low, long width) {
        int end = accesses;
        while (end > 0 && (laterUse.size() <= mostLines || width == 1)) {
            int count = Math.min(end, ScratchFile.CHUNK);
            int start = end - count;
            addresses.read(start, lines, count);
            if (low > 0) {
                nextUses.read(start, next, count);
            }
            link(start, keepBand(count, low, width));
            nextUses.write(start, next, 0, count);
            end = start;
        }
        return end;
    }

    /** Moves the band's lines to the front of {@link #lines}, noting where each was, and returns their number. */
    private int keepBand(int count, long low, long width) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long line = lines[i] >>> lineShift;
            lines[kept] = line;
            offsets[kept] = i;
            long aboveLow = (LineMap.hash(line) - low) & (ALL_HASHES - 1);
            kept += (int) ((aboveLow - width) >>> (Long.SIZE - 1));
        }
        return kept;
    }

    private void link(int start, int kept) {
        for (int to = kept; to > 0; to -= PREFETCH) {
            int from = Math.max(0, to - PREFETCH);
            laterUse.prefetch(lines, from, to);
            for (int i = to - 1; i >= from; i--) {
                next[offsets[i]] = laterUse.put(lines[i], start + offsets[i]);
            }
        }
    }
}
