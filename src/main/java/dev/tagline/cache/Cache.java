package dev.tagline.cache;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.register.Declaration;
import dev.tagline.register.Register;
import dev.tagline.register.RegisterFile;
import dev.tagline.register.Ways;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tags and a policy on their registers. Replay and the pipeline both perform their accesses here. A write is passed as 1
 * and a read as 0, and an address must fit the geometry: see {@link #widened}.
 */
public final class Cache implements AutoCloseable {
    private final Geometry geometry;
    private final WritePolicy writePolicy;
    private final Organisation organisation;
    private final PolicyFactory factory;
    private final RegisterFile registers;
    private final int tagDeclarations;
    private final Map<String, Register> statistics = new LinkedHashMap<>();
    private final Request request = new Request();
    private final Effects effects = new Effects();
    private final Tags tags;
    private final Sectors sectors;
    private final Policy policy;

    // Constants in a compiled loop, so that what is not used costs nothing.
    final boolean needsSizes;
    final boolean seesKind;
    final boolean seesMaster;
    final boolean seesPc;
    private final boolean seesAccess;
    private final boolean sectored;

    public Cache(Geometry geometry, WritePolicy writePolicy, PolicyFactory factory) {
        this(geometry, writePolicy, Organisation.PLAIN, factory);
    }

    public Cache(Geometry geometry, WritePolicy writePolicy, Organisation organisation, PolicyFactory factory) {
        this(geometry, writePolicy, organisation, factory, registersFor(geometry, organisation, factory));
    }

    private Cache(
            Geometry geometry,
            WritePolicy writePolicy,
            Organisation organisation,
            PolicyFactory factory,
            RegisterFile registers) {
        this.geometry = geometry;
        this.writePolicy = writePolicy;
        this.organisation = organisation;
        this.factory = factory;
        this.registers = registers;
        needsSizes = organisation.needsSizes(geometry);
        sectored = organisation.sectors(geometry) > 1;
        tags = new Tags(registers.registers(), geometry, sectored);
        sectors = new Sectors(registers.registers(), geometry, organisation);
        tagDeclarations = registers.bill().size();
        try {
            policy = factory.create(
                    keys -> new Wiring(geometry, tags, request, keys, registers.registers(), statistics));
        } catch (RuntimeException refusal) {
            registers.close();
            throw refusal;
        }
        Set<Request.Field> seen = request.fields();
        seesAccess = seen.contains(Request.Field.WRITE) || seen.contains(Request.Field.ADDRESS);
        seesKind = seen.contains(Request.Field.KIND);
        seesMaster = seen.contains(Request.Field.MASTER);
        seesPc = seen.contains(Request.Field.PC);
    }

    public static Bill bill(Geometry geometry, PolicyFactory factory) {
        return bill(geometry, Organisation.PLAIN, factory);
    }

    /** The bill of a cache, without the memory to run it. Refuses a policy that does not suit the geometry. */
    public static Bill bill(Geometry geometry, Organisation organisation, PolicyFactory factory) {
        try (Cache declared = dryRun(geometry, organisation, factory)) {
            return declared.bill();
        }
    }

    private static Cache dryRun(Geometry geometry, Organisation organisation, PolicyFactory factory) {
        if (geometry.ways() > Long.SIZE) {
            throw new BadInputException("this takes a set of 1 to 64 ways, not " + geometry.ways());
        }
        organisation.check(geometry);
        return new Cache(geometry, WritePolicy.DEFAULT, organisation, factory, RegisterFile.dryRun(geometry.sets()));
    }

    private static RegisterFile registersFor(Geometry geometry, Organisation organisation, PolicyFactory factory) {
        try (Cache declared = dryRun(geometry, organisation, factory)) {
            return declared.registers.backed();
        }
    }

    /** Shows the policy the next access's {@link Purpose}, master and PC, as far as it asked for them. */
    public void present(int kind, int master, long pc) {
        if (seesKind) {
            request.kind = kind;
        }
        if (seesMaster) {
            request.master = Math.max(0, master);
        }
        if (seesPc) {
            request.pc = pc;
        }
    }

    /** Performs an access of one byte, and returns its {@link Outcome}. */
    public int access(long address, int write) {
        return access(address, write, 1, find(address), false);
    }

    /** Performs an access of so many bytes, up to its line's end. Returns its {@link Outcome}, and records its {@link #effects}. */
    public int access(long address, int write, int bytes) {
        return access(address, write, bytes, find(address), true);
    }

    /** Completes an access whose line has been looked for: {@code way} holds it, or is negative. */
    int access(long address, int write, int bytes, int way, boolean records) {
        int set = set(address);
        long tag = geometry.tag(address);
        long touched = sectored ? sectors.touched(address, bytes) : 1;
        long needed = organisation.partialFetch() ? touched & ~(sectors.covered(address, bytes) & -write) : touched;
        if (seesAccess) {
            request.write = write;
            request.lineAddress = address & -geometry.lineBytes();
        }
        if (records) {
            effects.set = set;
            effects.touched = touched;
        }

        if (way >= 0) {
            int outcome =
                    sectored ? useSectors(set, way, write, touched, needed, records) : hit(set, way, write, records);
            policy.hit(set, way);
            return outcome;
        }
        return miss(set, tag, write, touched, needed, records);
    }

    private int hit(int set, int way, int write, boolean records) {
        tags.orDirty(set, way, dirtyBit(write));
        return Outcome.HIT | write | moved(way, 0, 0, writtenThrough(write, 1), records);
    }

    /** Completes an access whose line is there, though its sectors may not be. */
    private int useSectors(int set, int way, int write, long touched, long needed, boolean records) {
        long valid = sectors.valid(set, way);
        long absent = touched & ~valid;
        if (!writePolicy.allocate() && write != 0 && absent != 0) {
            return Outcome.SECTOR_MISS | Outcome.BYPASS | write | moved(way, 0, 0, touched, records);
        }
        tags.orDirty(set, way, dirtyBit(write));
        sectors.set(set, way, valid | touched, sectors.dirty(set, way) | (touched & -dirtyBit(write)));
        // Whether a sector is there is too irregular to branch on.
        int isMiss = (int) ((absent | -absent) >>> 63);
        int flags = Outcome.HIT + isMiss * (Outcome.SECTOR_MISS - Outcome.HIT);
        return flags | write | moved(way, needed & absent, 0, writtenThrough(write, touched), records);
    }

    private int miss(int set, long tag, int write, long touched, long needed, boolean records) {
        int eviction = tags.validWays(set) == geometry.allWays() ? Outcome.EVICTION : 0;
        int way = allocate(set, tag, write, eviction != 0);
        if (way == Policy.BYPASS) {
            return Outcome.BYPASS | write | moved(way, touched & (write - 1), 0, touched & -write, records);
        }
        if (records) {
            effects.victim = organisation.address(geometry, set, tags.get(set, way));
        }
        int wasDirty = tags.replace(set, way, tag, dirtyBit(write));
        long writtenBack = sectored ? sectors.dirty(set, way) : wasDirty;
        if (sectored) {
            sectors.set(set, way, touched, touched & -dirtyBit(write));
        }
        policy.fill(set, way);
        return eviction
                | wasDirty * Outcome.WRITEBACK
                | write
                | moved(way, needed, writtenBack, writtenThrough(write, touched), records);
    }

    /** Chooses the way for a miss, or {@link Policy#BYPASS}. */
    private int allocate(int set, long tag, int write, boolean full) {
        if ((!writePolicy.allocate() && write != 0) || !policy.miss(set, tag)) {
            return Policy.BYPASS;
        }
        if (full) {
            int victim = policy.victim(set);
            if (victim < Policy.BYPASS || victim >= geometry.ways()) {
                throw new BadInputException("a policy chose way " + victim + " as its victim, in a set of "
                        + Text.count(geometry.ways(), "way"));
            }
            return victim;
        }
        int empty = Ways.first(~tags.validWays(set));
        tags.validate(set, empty);
        return empty;
    }

    /** Notes the sectors that an access moved, and returns their counts as an {@link Outcome} has them. */
    private int moved(int way, long fetched, long writtenBack, long passedOn, boolean records) {
        if (records) {
            effects.way = way;
            effects.fetched = fetched;
            effects.writtenBack = writtenBack;
        }
        return needsSizes
                ? Outcome.traffic(Long.bitCount(fetched), Long.bitCount(writtenBack) + Long.bitCount(passedOn))
                : 0;
    }

    /** Closes this cache, and returns one in the same state whose tag registers hold wider addresses. */
    public Cache widened(int addressBits) {
        Cache wider = new Cache(geometry.withAddressBits(addressBits), writePolicy, organisation, factory);
        wider.registers.copyFrom(registers);
        close();
        return wider;
    }

    int find(long address) {
        return tags.find(set(address), geometry.tag(address));
    }

    int set(long address) {
        return organisation.set(geometry, address);
    }

    Cache emptyTwin(Geometry shape) {
        return new Cache(shape, writePolicy, organisation, factory);
    }

    public Geometry geometry() {
        return geometry;
    }

    public WritePolicy writePolicy() {
        return writePolicy;
    }

    public Organisation organisation() {
        return organisation;
    }

    public Tags tags() {
        return tags;
    }

    /** The same object every time. */
    public Effects effects() {
        return effects;
    }

    public Bill bill() {
        List<Declaration> all = registers.bill();
        List<Declaration> ofPolicy = all.subList(tagDeclarations, all.size());
        return new Bill(geometry, ofPolicy, all.subList(0, tagDeclarations), request.fields(), registers.hostBytes());
    }

    /** The present value of each statistic that the policy keeps, by name. */
    public Map<String, Long> statistics() {
        Map<String, Long> values = new LinkedHashMap<>();
        for (Map.Entry<String, Register> statistic : statistics.entrySet()) {
            values.put(statistic.getKey(), statistic.getValue().get());
        }
        return values;
    }

    @Override
    public void close() {
        registers.close();
    }

    private int dirtyBit(int write) {
        return writePolicy.through() ? 0 : write;
    }

    private long writtenThrough(int write, long touched) {
        return writePolicy.through() ? touched & -write : 0;
    }
}
