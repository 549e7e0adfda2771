package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.pipeline.Outlined;
import dev.tagline.pipeline.Pipeline;
import dev.tagline.pipeline.Wires;
import dev.tagline.pipeline.Words;
import dev.tagline.register.RegisterFile;
import dev.tagline.trace.Batch;
import dev.tagline.waveform.Probe;
import org.jspecify.annotations.Nullable;

/** A pipeline between a requester and a memory, and the clock that drives them. */
final class Testbench implements AutoCloseable {
    static final long NEVER = Probe.NEVER;

    final Cache cache;
    final Pipeline pipeline;
    final Requester requester;
    final Memory memory;
    final Gauges gauges;
    final Conditions conditions;

    private final Arrivals arrivals;
    private final RegisterFile registers = new RegisterFile(true);
    private final Outlined expectation;
    private final Outlined check;
    private final Outlined transfer;
    private final @Nullable Scope scope;

    Testbench(Cache cache, Conditions conditions, Arrivals arrivals, @Nullable Probe probe) {
        this(cache, conditions, arrivals, probe, null);
    }

    /** Carries on from another, which it closes, with registers that hold wider addresses. */
    Testbench(Testbench narrower, int addressBits) {
        this(narrower.cache.widened(addressBits), narrower.conditions, narrower.arrivals, null, narrower);
        registers.copyFrom(narrower.registers);
        narrower.registers.close();
    }

    private Testbench(
            Cache cache, Conditions conditions, Arrivals arrivals, @Nullable Probe probe, @Nullable Testbench earlier) {
        this.cache = cache;
        this.conditions = conditions;
        this.arrivals = arrivals;
        Words words = Words.of(cache.geometry(), cache.organisation(), conditions.checksData());
        requester = earlier == null ? new Requester(cache, conditions, words) : earlier.requester;
        memory = earlier == null ? new Memory(conditions, words) : earlier.memory;
        gauges = earlier == null ? new Gauges(conditions.timing()) : earlier.gauges;
        pipeline = new Pipeline(registers.registers(), cache, conditions.timing(), words, memory);
        expectation = Outlined.forData(words, (ticket, none) -> requester.scoreboard.expect(requester));
        check = Outlined.forData(words, (ticket, now) -> requester.scoreboard.check(ticket, pipeline.payloads, now));
        transfer = Outlined.forData(words, (none, wires) -> memory.moveData(pipeline, (int) wires));
        if (earlier != null) {
            scope = earlier.scope;
        } else {
            scope = probe == null ? null : new Scope(probe, this, conditions.timing(), words);
        }
    }

    /** Offers an access of a batch, from cycle {@code now} or its arrival. */
    void offer(Batch batch, int index, long now) {
        long earliest = conditions.followsTrace() ? Math.max(now, arrivals.cycleOf(batch.times()[index])) : now;
        requester.offer(batch, index, earliest);
        expectation.run(requester.ticket(), 0);
    }

    /** Runs until the pipeline is empty, and returns the cycle after that. */
    long drain(long now) {
        long cycle = now;
        while (!pipeline.isEmpty()) {
            cycle = step(cycle);
        }
        return cycle;
    }

    @Override
    public void close() {
        registers.close();
        cache.close();
    }

    /** Runs one cycle, or a stretch of idle ones, and returns the next. */
    long step(long now) {
        int wires = pipeline.settle(requester.wires(now) | memory.wires(now));
        if (scope != null) {
            scope.show(this, wires, now);
        }
        if (Wires.isIdle(wires)) {
            long next = endOfIdling(wires, now);
            gauges.addCycles(next - now, wires, pipeline.mshrs.used());
            return next;
        }
        gauges.addCycles(1, wires, pipeline.mshrs.used());
        if (Wires.has(wires, Wires.RESPONSE)) {
            check.run(pipeline.response(), now);
            gauges.addResponse(requester.accept(pipeline, now));
        }
        if (Wires.has(wires, Wires.MEMORY_REQUEST)) {
            gauges.addTransfer(wires);
            transfer.run(0, wires);
            memory.accept(wires, now);
        }
        pipeline.tick(wires, requester);
        if (Wires.has(wires, Wires.MEMORY_RESPONSE)) {
            memory.finishResponse();
        }
        if (Wires.has(wires, Wires.REQUEST)) {
            requester.finishRequest();
        }
        return now + 1;
    }

    /** The first cycle after an idle one in which a channel might transfer, or which a probe wants to see. */
    private long endOfIdling(int wires, long now) {
        long next = Wires.has(wires, Wires.RESPONSE_VALID) ? now : memory.nextResponse();
        if (Wires.has(wires, Wires.MEMORY_REQUEST_VALID)) {
            next = Math.min(next, memory.freeFrom());
        }
        if (!Wires.has(wires, Wires.REQUEST_VALID)) {
            next = Math.min(next, requester.validFrom());
        }
        if (next == NEVER) {
            throw new IllegalStateException("the pipeline is deadlocked in cycle " + now);
        }
        next = Math.max(now + 1, next);
        return scope == null ? next : Math.min(next, scope.nextCycle(now + 1));
    }
}
