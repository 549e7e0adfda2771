package dev.tagline.policy.reference;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.WritePolicy;
import dev.tagline.trace.Purpose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A cache of lists and maps, as slow and as plain as can be. It shares no logic with the product. */
public final class ReferenceCache {
    private final Geometry geometry;
    private final WritePolicy writePolicy;
    private final Shared shared;
    private final Map<Long, SetModel> sets = new HashMap<>();
    private final Set<Long> dirtyLines = new HashSet<>();

    public ReferenceCache(Geometry geometry, WritePolicy writePolicy, String policy) {
        this.geometry = geometry;
        this.writePolicy = writePolicy;
        shared = new Shared(policy, geometry.sets(), geometry.ways());
    }

    public int access(long address, boolean write) {
        return access(new Access(address, write ? Purpose.WRITE : Purpose.READ, 0, 0));
    }

    public int access(Access request) {
        boolean write = request.writes();
        long line = Long.divideUnsigned(request.address(), geometry.lineBytes());
        shared.request = new Access(line * geometry.lineBytes(), request.kind(), request.master(), request.pc());
        SetModel set = setOf(line);
        int outcome = write ? Outcome.WRITE : 0;
        if (set.lines.contains(line)) {
            set.hit(line);
            outcome |= Outcome.HIT;
        } else {
            List<Long> before = new ArrayList<>(set.lines);
            if (!write || writePolicy.allocate()) {
                set.miss(line);
            }
            if (!set.lines.contains(line)) {
                return outcome | Outcome.BYPASS;
            }
            int way = set.lines.indexOf(line);
            if (way < before.size()) {
                outcome |= Outcome.EVICTION | (dirtyLines.remove(before.get(way)) ? Outcome.WRITEBACK : 0);
            }
        }
        if (write && !writePolicy.through()) {
            dirtyLines.add(line);
        }
        return outcome;
    }

    /** The way that holds an address, or -1. */
    public int wayOf(long address) {
        long line = Long.divideUnsigned(address, geometry.lineBytes());
        return setOf(line).lines.indexOf(line);
    }

    public long statistic(String name) {
        return Map.of("draws", shared.draws, "psel", shared.psel, "dropped_ghosts", shared.droppedGhosts)
                .get(name);
    }

    private SetModel setOf(long line) {
        return sets.computeIfAbsent(Long.remainderUnsigned(line, geometry.sets()), set -> switch (shared.name) {
            case "rand", "fifo", "lru", "mru", "lip", "bip", "dip" -> new RecencyModel(shared, set);
            case "plru" -> new TreeModel(shared);
            case "nru", "srrip", "srrip-fp", "brrip", "drrip" -> new RripModel(shared, set);
            case "lfu", "lfu-star", "lfu-aging", "lfu-star-aging" -> new FrequencyModel(shared);
            case "window-lfu" -> new WindowModel(shared);
            case "2q", "2q-full" -> new TwoQueuesModel(shared);
            case "lru-k" -> new LruKModel(shared);
            case "lirs" -> new LirsModel(shared);
            case "fbr" -> new FbrModel(shared);
            case "rrip" -> new RulesModel(shared, set);
            case "ship" -> new ShipModel(shared, set);
            case "hawkeye" -> new HawkeyeModel(shared, set);
            case "mockingjay" -> new MockingjayModel(shared, set);
            case "tagline" -> new GradeModel(shared, set);
            default -> throw new AssertionError("no reference model for " + shared.name);
        });
    }
}
