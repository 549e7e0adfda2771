package dev.tagline.engine.wide;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.Policy;
import dev.tagline.cache.Sectors;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.Text;
import dev.tagline.engine.Engine;
import dev.tagline.register.Declaration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A cache whose accesses take the same time however many ways a set has. It follows the rules of the usual one. */
public final class WideEngine implements Engine {
    static final Geometry ONE_LINE = new Geometry(1, 1, 1, 1);

    /** The most accesses that {@link #lookAhead} prepares for. */
    private static final int WINDOW = 256;

    /** With 64-bit addresses, as whole line numbers are kept. */
    private final Geometry geometry;

    private final WritePolicy writePolicy;
    private final Organisation organisation;
    private final WidePolicy policy;
    private final SlotTable table;
    private final boolean sectored;
    private final boolean countsTraffic;
    private final int sectorLog;

    /** For each set, the ways in use. They are the lowest ones. */
    private final int[] filled;

    /** For each slot, a choice of sectors. Empty with one sector to a line, whose dirty bit is in the table. */
    private final long[] valid;

    private final long[] dirty;
    private final int[] ahead = new int[WINDOW];

    private int addressBits;
    private int slot;
    private long touched;
    private long fetched;
    private long writtenBack;
    private long victim;
    private int recentEvictions;

    @SuppressWarnings("UnusedVariable") // Written so that the compiler keeps the loads of lookAhead().
    private long warmed;

    public WideEngine(Geometry geometry, WritePolicy writePolicy, Organisation organisation, WidePolicy policy) {
        this(geometry, writePolicy, organisation, table -> policy);
    }

    private WideEngine(
            Geometry geometry,
            WritePolicy writePolicy,
            Organisation organisation,
            Function<SlotTable, WidePolicy> policyOn) {
        this.geometry = geometry.withAddressBits(Long.SIZE);
        this.writePolicy = writePolicy;
        this.organisation = organisation;
        addressBits = geometry.addressBits();
        sectored = organisation.sectors(geometry) > 1;
        countsTraffic = organisation.needsSizes(geometry);
        sectorLog = Integer.numberOfTrailingZeros(organisation.sectorBytes(geometry));
        int slots = geometry.sets() * geometry.ways();
        table = new SlotTable(slots);
        policy = policyOn.apply(table);
        filled = new int[geometry.sets()];
        valid = new long[sectored ? slots : 0];
        dirty = new long[valid.length];
    }

    /** An empty cache. Refuses what {@link #check} does, and {@code opt}. */
    public static WideEngine of(
            Geometry geometry, WritePolicy writePolicy, Organisation organisation, PolicySpec policy) {
        check(geometry, policy);
        return switch (policy.name()) {
            case "lru" -> lru(geometry, writePolicy, organisation);
            case "fifo" -> new WideEngine(geometry, writePolicy, organisation, new WideFifo(geometry));
            case "rand" -> new WideEngine(geometry, writePolicy, organisation, new WideRand(geometry, policy));
            default -> throw policy.refusal("it reads the future, so it needs a whole trace at once");
        };
    }

    public static WideEngine lru(Geometry geometry, WritePolicy writePolicy, Organisation organisation) {
        return new WideEngine(geometry, writePolicy, organisation, table -> new WideLru(geometry, table));
    }

    /** Refuses a policy that has no wide form, and bad keys. */
    public static void check(Geometry geometry, PolicySpec policy) {
        if (policy.isPlugin() || !List.of("lru", "fifo", "rand", "opt").contains(policy.name())) {
            throw policy.refusal("it takes at most 64 --ways, not " + Text.count(geometry.ways())
                    + "; only lru, fifo, rand and opt take more");
        }
        policy.settings(ONE_LINE);
    }

    /** The bill of a cache, without the memory to run it. Refuses {@code opt}. */
    public static Bill bill(Geometry geometry, Organisation organisation, PolicySpec policy) {
        check(geometry, policy);
        return bill(
                geometry,
                organisation,
                switch (policy.name()) {
                    case "lru" -> WideLru.declarations(geometry);
                    case "fifo" -> WideFifo.declarations(geometry);
                    default -> policy.bill(ONE_LINE).policy();
                });
    }

    /** The memory that a cache takes with LRU, which needs the most of any wide policy. */
    public static long hostBytes(Geometry geometry, Organisation organisation) {
        int slots = geometry.sets() * geometry.ways();
        long stateBytes = organisation.sectors(geometry) > 1 ? 2 * Long.BYTES : 0;
        return SlotTable.hostBytes(slots) + stateBytes * slots + WideLru.hostBytes(geometry);
    }

    private static Bill bill(Geometry geometry, Organisation organisation, List<Declaration> ofPolicy) {
        long lines = (long) geometry.sets() * geometry.ways();
        List<Declaration> tags = List.of(
                new Declaration("tag", lines, geometry.tagBits()),
                new Declaration("valid", lines, organisation.sectors(geometry)),
                new Declaration("dirty", lines, organisation.sectors(geometry)));
        return new Bill(geometry, ofPolicy, tags, Set.of(), hostBytes(geometry, organisation));
    }

    @Override
    public int access(long address, int write, int bytes) {
        long line = geometry.line(address);
        int set = organisation.set(geometry, address);
        int offsetMask = geometry.lineBytes() - 1;
        long used = sectored ? Sectors.touched(address, bytes, offsetMask, sectorLog) : 1;
        long needed = organisation.partialFetch()
                ? used & ~(Sectors.covered(address, bytes, offsetMask, sectorLog) & -write)
                : used;
        touched = used;
        int found = table.find(line);
        if (found == NO_SLOT) {
            return miss(set, line, write, used, needed);
        }
        policy.hit(set, found - set * geometry.ways());
        long absent = sectored ? used & ~valid[found] : 0;
        if (absent != 0 && write != 0 && !writePolicy.allocate()) {
            return Outcome.SECTOR_MISS | Outcome.BYPASS | write | moved(found, 0, 0, used);
        }
        if (sectored) {
            valid[found] |= used;
            dirty[found] |= dirtied(write, used);
        } else {
            table.orDirty(found, (int) dirtied(write, used));
        }
        return (absent == 0 ? Outcome.HIT : Outcome.SECTOR_MISS)
                | write
                | moved(found, needed & absent, 0, writtenThrough(write, used));
    }

    private int miss(int set, long line, int write, long used, long needed) {
        boolean full = filled[set] == geometry.ways();
        int way = write != 0 && !writePolicy.allocate() ? Policy.BYPASS : full ? policy.victim(set) : filled[set]++;
        if (way == Policy.BYPASS) {
            return Outcome.BYPASS | write | moved(NO_SLOT, used & (write - 1), 0, used & -write);
        }
        int taken = set * geometry.ways() + way;
        long wasDirty = sectored ? dirty[taken] : table.dirtyBit(taken);
        if (full) {
            victim = table.lineIn(taken) * geometry.lineBytes();
            table.empty(taken);
            recentEvictions++;
        }
        table.put(taken, line, sectored ? 0 : (int) dirtied(write, used));
        if (sectored) {
            valid[taken] = used;
            dirty[taken] = dirtied(write, used);
        }
        policy.fill(set, way);
        return (full ? Outcome.EVICTION : 0)
                | (int) ((wasDirty | -wasDirty) >>> 63) * Outcome.WRITEBACK
                | write
                | moved(taken, needed, wasDirty, writtenThrough(write, used));
    }

    /** Notes the sectors that an access moved, and returns their counts as an {@link Outcome} has them. */
    private int moved(int inSlot, long read, long evicted, long passedOn) {
        slot = inSlot;
        fetched = read;
        writtenBack = evicted;
        return countsTraffic
                ? Outcome.traffic(Long.bitCount(read), Long.bitCount(evicted) + Long.bitCount(passedOn))
                : 0;
    }

    private long dirtied(int write, long used) {
        return writePolicy.through() ? 0 : used & -write;
    }

    private long writtenThrough(int write, long used) {
        return writePolicy.through() ? used & -write : 0;
    }

    /** No load here waits for a branch, so the host fetches many at once. */
    @Override
    public void lookAhead(long[] addresses, int from, int to) {
        int count = Math.min(WINDOW, to - from);
        for (int i = 0; i < count; i++) {
            ahead[i] = table.likelySlot(geometry.line(addresses[from + i]));
        }
        long sum = loadSlots(count);
        int victims = geometry.sets() == 1 ? policy.likelyVictims(ahead, Math.min(WINDOW, recentEvictions)) : 0;
        for (int i = 0; i < victims; i++) {
            sum += table.likelySlot(table.lineIn(ahead[i]));
        }
        warmed = sum + (sectored ? loadSlots(victims) : 0);
        recentEvictions = 0;
    }

    /** Loads the first slots of {@link #ahead}. */
    private long loadSlots(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int likely = SlotTable.orFirst(ahead[i]);
            sum += table.note(likely) + (sectored ? valid[likely] + dirty[likely] : 0);
        }
        return sum;
    }

    @Override
    public int slot() {
        return slot;
    }

    @Override
    public long touched() {
        return touched;
    }

    @Override
    public long fetched() {
        return fetched;
    }

    @Override
    public long writtenBack() {
        return writtenBack;
    }

    @Override
    public long victim() {
        return victim;
    }

    @Override
    public Engine widened(int bits) {
        addressBits = bits;
        return this;
    }

    @Override
    public Bill bill() {
        return bill(geometry.withAddressBits(addressBits), organisation, policy.declarations());
    }

    @Override
    public Map<String, Long> statistics() {
        return policy.statistics();
    }

    @Override
    public void close() {
        policy.close();
    }
}
