package dev.tagline.policy.reference;

import dev.tagline.trace.Purpose;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

final class MockingjayModel extends SetModel {
    private final long span;
    private final long infinite;
    private final SamplerModel sampler;

    /** Each line's estimated time remaining, negative when overdue. */
    private final Map<Long, Long> etr = new HashMap<>();

    private long accesses;

    MockingjayModel(Shared shared, long set) {
        super(shared);
        span = Math.max(2, shared.ways);
        infinite = 8 * span - 1;
        sampler = new SamplerModel(shared, set, 5, 2 * SamplerModel.roundedUp(infinite));
    }

    @Override
    void hit(Long line) {
        if (shared.request.kind() != Purpose.WRITE_BACK) {
            use(line, signature(true));
        }
    }

    @Override
    void miss(Long line) {
        Long victim = victimBy(Comparator.<Long, Long>comparing(resident -> -Math.abs(etr.get(resident)))
                .thenComparing(etr::get));
        boolean writeBack = shared.request.kind() == Purpose.WRITE_BACK;
        long distance = shared.learnt.getOrDefault(signature(false), 0L);
        if (victim == null || writeBack || !(isTooLong(distance) || distance / 8 > Math.abs(etr.get(victim)))) {
            etr.remove(victim);
            place(line, victim);
        }
        if (writeBack) {
            etr.put(line, -(infinite / 8));
        } else {
            use(line, signature(false));
        }
    }

    private boolean isTooLong(long distance) {
        return distance > infinite - 22 * span / 16;
    }

    private long signature(boolean hit) {
        long marked = 4 * shared.source() + (hit ? 2 : 0) + (shared.request.kind() == Purpose.PREFETCH ? 1 : 0);
        return SamplerModel.crc(marked, 3) % (1L << shared.key("signature", 11));
    }

    private void use(Long line, long signature) {
        if (accesses++ % 8 == 0) {
            etr.replaceAll((resident, time) -> Math.abs(time) < infinite / 8 ? time - 1 : time);
        }
        if (lines.contains(line)) {
            long distance = shared.learnt.getOrDefault(signature, 0L);
            etr.put(line, (isTooLong(distance) ? infinite : distance) / 8);
        }
        if (sampler.sampled) {
            sampler.record(line, signature);
        }
        if (sampler.reused && sampler.age(sampler.replaced) <= infinite) {
            int penalty = shared.request.kind() == Purpose.PREFETCH ? 2 : 1;
            learn(sampler.replaced.signature(), penalty * sampler.age(sampler.replaced));
        } else if (sampler.replaced != null) {
            learn(sampler.replaced.signature(), Long.MAX_VALUE);
        } else if (shared.backlog != null) {
            learn(shared.backlog, Long.MAX_VALUE);
            shared.backlog = null;
        }
        if (sampler.sampled && shared.backlog == null) {
            shared.backlog = sampler.forgetOlderThan(infinite);
        }
    }

    private void learn(long signature, long sample) {
        Long old = shared.learnt.get(signature);
        long next = old == null ? sample : Math.abs(sample - old) < span ? old : old + Long.signum(sample - old);
        shared.learnt.put(signature, Math.min(infinite, next));
    }
}
