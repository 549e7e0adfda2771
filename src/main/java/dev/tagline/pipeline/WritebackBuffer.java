package dev.tagline.pipeline;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.register.Ram;
import dev.tagline.register.Registers;

/**
 * The queue of writes to memory: evicted lines, and the writes that the cache does not keep. An entry is reserved first,
 * and the Data stage loads it. It is ready a cycle later, when a synchronous data array has given up the line.
 */
public final class WritebackBuffer {
    private final int depth;
    private final Words words;
    private final Pointer reserved;
    private final Pointer loaded;
    private final Pointer ready;
    private final Pointer sent;
    private final Ram address;
    private final Ram readsBefore;

    /** The dirty sectors of a victim. An entry with none is a request's write, and has its span. */
    private final Ram sectors;

    private final Ram span;
    private final Ram data;

    WritebackBuffer(Registers registers, Cache cache, Timing timing, Words words) {
        Geometry geometry = cache.geometry();
        this.words = words;
        depth = timing.writebackBuffer();
        int rows = Pointer.rows(depth);
        reserved = new Pointer(registers, "writeback.reserved", depth);
        loaded = new Pointer(registers, "writeback.loaded", depth);
        ready = new Pointer(registers, "writeback.ready", depth);
        sent = new Pointer(registers, "writeback.sent", depth);
        address = registers.ram("writeback.address", rows, geometry.addressBits());
        readsBefore = registers.ram("writeback.reads_before", rows, Pointer.bits(timing.mshrs()));
        sectors = registers.ram("writeback.sectors", rows, cache.organisation().sectors(geometry));
        span = registers.ram("writeback.span", rows, Words.SPAN_BITS);
        data = registers.ram("writeback.data", rows, words.perLine(), words.bits());
    }

    public int used() {
        return reserved.aheadOf(sent);
    }

    /** Whether it has no room besides what is set aside for so many later write-backs. */
    boolean isFull(int setAside) {
        return used() + setAside == depth;
    }

    /** Queues a victim's dirty sectors behind so many reads, counted as {@link Mshrs#allocatedCount} does. */
    void reserveVictim(long lineAddress, long dirty, int reads) {
        reserve(lineAddress, dirty, 0, reads);
    }

    /** Likewise queues the bytes that a request writes. */
    void reserveWrite(long lineAddress, int ofRequest, int reads) {
        reserve(lineAddress, 0, ofRequest, reads);
    }

    /** The entry that was reserved last. */
    int newest() {
        return reserved.lastEntry();
    }

    void load(int entry, int word, long value) {
        data.set(entry, word, value);
    }

    /** The oldest entry that lacked its data has left the Data stage. */
    void finishLoading() {
        loaded.step();
    }

    boolean isLoading() {
        return loaded.count() != ready.count();
    }

    /** The clock edge: what was loaded before it is now ready. */
    void tick() {
        ready.catchUpWith(loaded);
    }

    /** Whether the oldest write is memory's next transfer, now that so many reads have been sent. */
    boolean isNext(int readsSent) {
        return reserved.count() != sent.count() && readsBefore.get(sent.entry()) == readsSent;
    }

    boolean isReady() {
        return ready.count() != sent.count();
    }

    /** The entry of the oldest write. */
    public int oldest() {
        return sent.entry();
    }

    public long address(int entry) {
        return address.get(entry);
    }

    /** Whether an entry changes every bit of its line. */
    public boolean isWhole(int entry) {
        return !words.inRanges() && sectors.get(entry) != 0;
    }

    /** The bits that an entry changes in a word of its line. */
    public long mask(int entry, int word) {
        long dirty = sectors.get(entry);
        return dirty != 0 ? words.inSectors(dirty, word) : words.inSpan((int) span.get(entry), word);
    }

    public long data(int entry, int word) {
        return data.get(entry, word);
    }

    void markSent() {
        sent.step();
    }

    private void reserve(long lineAddress, long dirty, int ofRequest, int reads) {
        int entry = reserved.entry();
        reserved.step();
        address.set(entry, lineAddress);
        readsBefore.set(entry, reads);
        if (words.areCarried()) {
            sectors.set(entry, dirty);
            span.set(entry, ofRequest);
        }
    }
}
