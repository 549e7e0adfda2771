package dev.tagline.workload;

/** Every block in order, round and round. A scan is a loop that never gets to its second round. */
final class Loop implements Pattern {
    private final long blocks;
    private long next;

    Loop(long blocks) {
        this.blocks = blocks;
    }

    @Override
    public long nextBlock() {
        if (next == blocks) {
            next = 0;
        }
        return next++;
    }
}
