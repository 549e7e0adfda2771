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

/**
 * Tags and a policy on their registers. {@link #access} is one step of a replay; the pipeline takes the same steps
 * apart. A write is passed as 1 and a read as 0, and an address must fit the geometry: see {@link #widened}.
 */
public final class Cache implements AutoCloseable {
    private final Geometry geometry;
    private final WritePolicy writePolicy;
    private final PolicyFactory factory;
    private final RegisterFile registers;
    private final int tagDeclarations;
    private final Map<String, Register> statistics = new LinkedHashMap<>();
    private final Tags tags;
    private final Policy policy;

    public Cache(Geometry geometry, WritePolicy writePolicy, PolicyFactory factory) {
        this(geometry, writePolicy, factory, registersFor(geometry, factory));
    }

    private Cache(Geometry geometry, WritePolicy writePolicy, PolicyFactory factory, RegisterFile registers) {
        this.geometry = geometry;
        this.writePolicy = writePolicy;
        this.factory = factory;
        this.registers = registers;
        tags = new Tags(registers.registers(), geometry);
        tagDeclarations = registers.bill().size();
        try {
            policy = factory.create(keys -> new Wiring(geometry, tags, keys, registers.registers(), statistics));
        } catch (RuntimeException refusal) {
            registers.close();
            throw refusal;
        }
    }

    /** The bill of a cache, without the memory to run it. Refuses a policy that does not suit the geometry. */
    public static Bill bill(Geometry geometry, PolicyFactory factory) {
        try (Cache declared = dryRun(geometry, factory)) {
            return declared.bill();
        }
    }

    private static Cache dryRun(Geometry geometry, PolicyFactory factory) {
        return new Cache(geometry, WritePolicy.DEFAULT, factory, RegisterFile.dryRun(geometry.sets()));
    }

    private static RegisterFile registersFor(Geometry geometry, PolicyFactory factory) {
        try (Cache declared = dryRun(geometry, factory)) {
            return declared.registers.backed();
        }
    }

    /** Performs one access, and returns its {@link Outcome}. */
    public int access(long address, int write) {
        int set = geometry.set(address);
        long tag = geometry.tag(address);
        int way = tags.find(set, tag);
        if (way >= 0) {
            return hit(set, way, write);
        }
        way = allocate(set, tag, write);
        return way == Policy.BYPASS ? Outcome.BYPASS | write : fill(set, way, tag, write);
    }

    /** Completes an access whose tag is in this way, and returns its {@link Outcome}. */
    public int hit(int set, int way, int write) {
        tags.orDirty(set, way, dirtyBit(write));
        policy.hit(set, way);
        return Outcome.HIT | write;
    }

    /** Chooses the way for a miss, or {@link Policy#BYPASS}. The old line's tag can be read until {@link #fill}. */
    public int allocate(int set, long tag, int write) {
        if ((!writePolicy.allocate() && write != 0) || !policy.miss(set, tag)) {
            return Policy.BYPASS;
        }
        long valid = tags.validWays(set);
        if (valid == geometry.allWays()) {
            int victim = policy.victim(set);
            if (victim < Policy.BYPASS || victim >= geometry.ways()) {
                throw new BadInputException("a policy chose way " + victim + " as its victim, in a set of "
                        + Text.count(geometry.ways(), "way"));
            }
            return victim;
        }
        int empty = Ways.first(~valid);
        tags.validate(set, empty);
        return empty;
    }

    /** Completes a miss in the way that {@link #allocate} chose, and returns its {@link Outcome}. */
    public int fill(int set, int way, long tag, int write) {
        int evictedDirtyBit = tags.replace(set, way, tag, dirtyBit(write));
        policy.fill(set, way);
        return evictedDirtyBit * Outcome.WRITEBACK | write;
    }

    /** Closes this cache, and returns one in the same state whose tag registers hold wider addresses. */
    public Cache widened(int addressBits) {
        Cache wider = new Cache(geometry.withAddressBits(addressBits), writePolicy, factory);
        wider.registers.copyFrom(registers);
        close();
        return wider;
    }

    long prefetch(long address) {
        return registers.prefetch(geometry.set(address));
    }

    Cache emptyTwin(Geometry shape) {
        return new Cache(shape, writePolicy, factory);
    }

    public Geometry geometry() {
        return geometry;
    }

    public WritePolicy writePolicy() {
        return writePolicy;
    }

    public Tags tags() {
        return tags;
    }

    public Bill bill() {
        List<Declaration> all = registers.bill();
        List<Declaration> ofPolicy = all.subList(tagDeclarations, all.size());
        return new Bill(geometry, ofPolicy, all.subList(0, tagDeclarations), registers.hostBytes());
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
}
