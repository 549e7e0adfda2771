package dev.tagline.policy.reference;

import dev.tagline.trace.Purpose;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

final class HawkeyeModel extends SetModel {
    private final long history;
    private final long half;
    private final long hashes;
    private final SamplerModel sampler;
    private final Map<Long, Integer> rrpv = new HashMap<>();
    private final Map<Integer, Long> hashOfWay = new HashMap<>();
    private final Set<Long> onlyPrefetched = new HashSet<>();
    private final Map<Long, Integer> keptAtTime = new HashMap<>();

    HawkeyeModel(Shared shared, long set) {
        super(shared);
        history = SamplerModel.roundedUp(8L * shared.ways);
        half = 1L << (shared.key("counter", 5) - 1);
        hashes = 1L << (shared.key("signature", 12) - 1);
        sampler = new SamplerModel(shared, set, 6, 8 * history);
    }

    @Override
    void hit(Long line) {
        if (shared.request.kind() != Purpose.WRITE_BACK) {
            rrpv.put(line, predictAndTrain(line) ? 0 : 7);
            hashOfWay.put(lines.indexOf(line), signature() % hashes);
        }
        if (!isPrefetch()) {
            onlyPrefetched.remove(line);
        }
    }

    @Override
    void miss(Long line) {
        Long victim = victimBy(Comparator.comparing(resident -> -rrpv.get(resident)));
        int victimRrpv = victim == null ? 7 : rrpv.remove(victim);
        place(line, victim);
        long victimSignature =
                hashOfWay.getOrDefault(lines.indexOf(line), 0L) + (onlyPrefetched.remove(victim) ? hashes : 0);
        if (isPrefetch()) {
            onlyPrefetched.add(line);
        }
        if (shared.request.kind() == Purpose.WRITE_BACK) {
            rrpv.put(line, victimRrpv);
        } else {
            boolean friendly = predictAndTrain(line);
            if (friendly && !rrpv.containsValue(6)) {
                rrpv.replaceAll((resident, value) -> Math.min(7, value + 1));
            }
            rrpv.put(line, friendly ? 0 : 7);
            hashOfWay.put(lines.indexOf(line), signature() % hashes);
        }
        if (sampler.sampled && victimRrpv != 7 && shared.backlog == null) {
            shared.backlog = victimSignature;
        }
    }

    private long signature() {
        return SamplerModel.crc(shared.source(), 32) % hashes + (isPrefetch() ? hashes : 0);
    }

    private boolean isPrefetch() {
        return shared.request.kind() == Purpose.PREFETCH;
    }

    private boolean predictAndTrain(Long line) {
        boolean friendly = shared.learnt.getOrDefault(signature(), half) >= half;
        if (sampler.sampled) {
            sampler.record(line, signature());
        }
        if (sampler.reused && (!isPrefetch() || sampler.age(sampler.replaced) < 5)) {
            step(sampler.replaced.signature(), beladyKeeps(sampler.age(sampler.replaced)) ? 1 : -1);
        } else if (shared.backlog != null) {
            step(shared.backlog, -1);
            shared.backlog = null;
        }
        return friendly;
    }

    private boolean beladyKeeps(long age) {
        int room = Math.max(1, shared.ways - 2);
        long last = sampler.time - age;
        if (age >= history
                || LongStream.range(last, sampler.time).anyMatch(time -> keptAtTime.getOrDefault(time, 0) >= room)) {
            return false;
        }
        LongStream.range(last, sampler.time).forEach(time -> keptAtTime.merge(time, 1, Integer::sum));
        return true;
    }

    private void step(long signature, int step) {
        long stepped = shared.learnt.getOrDefault(signature, half) + step;
        shared.learnt.put(signature, Math.max(0, Math.min(2 * half - 1, stepped)));
    }
}
