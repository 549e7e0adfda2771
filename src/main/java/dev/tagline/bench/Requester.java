package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.OutcomeLog;
import dev.tagline.cache.Request.Field;
import dev.tagline.pipeline.Pipeline;
import dev.tagline.pipeline.RequestPort;
import dev.tagline.pipeline.Ticket;
import dev.tagline.pipeline.Wires;
import dev.tagline.pipeline.Words;
import dev.tagline.trace.Batch;
import java.util.Set;

/** What sits in front of the cache: it offers one request at a time, under an id that is free, and takes responses. */
final class Requester implements RequestPort {
    final Scoreboard scoreboard;

    private final BackPressure backPressure;
    private final Words words;
    private final int lastOffset;
    private final boolean sendsKind;
    private final boolean sendsPc;
    private final int[] freeIds;
    private final long[] offeredOfId;
    private final int[] masterOfId;
    private final OutcomeLog outcomes;
    private final int[] masters;

    private int idsTaken;
    private int answered;
    private long validFrom = Testbench.NEVER;
    private int ticket;
    private long address;
    private int length;
    private int kind;
    private long pc;

    Requester(Cache cache, Conditions conditions, Words words) {
        int ids = conditions.timing().requestIds();
        Set<Field> fields = cache.bill().requestFields();
        backPressure = conditions.backPressure();
        this.words = words;
        lastOffset = cache.geometry().lineBytes() - 1;
        sendsKind = fields.contains(Field.KIND);
        sendsPc = fields.contains(Field.PC);
        scoreboard = new Scoreboard(words, ids);
        freeIds = new int[ids];
        offeredOfId = new long[ids];
        masterOfId = new int[ids];
        masters = new int[ids + CycleLoop.STRIDE];
        outcomes = new OutcomeLog(words.inRanges());
        outcomes.reserve(masters.length);
        for (int id = 0; id < ids; id++) {
            freeIds[id] = id;
        }
    }

    /** Puts an access on the port from a cycle on. The batch must have every column that the cache reads. */
    void offer(Batch batch, int index, long earliest) {
        int id = freeIds[idsTaken++];
        int write = batch.writes()[index];
        validFrom = backPressure.delayed(Wires.REQUEST_VALID, earliest);
        offeredOfId[id] = validFrom;
        masterOfId[id] = index < batch.masters().length ? batch.masters()[index] : 0;
        ticket = Ticket.of(id, write);
        address = batch.addresses()[index];
        if (words.inRanges()) {
            length = Math.min(Math.max(1, batch.lengths()[index]) - 1, lastOffset - ((int) address & lastOffset));
        }
        if (sendsKind) {
            kind = batch.kinds()[index];
        }
        if (sendsPc) {
            pc = batch.pcs()[index];
        }
    }

    boolean isOffering() {
        return validFrom != Testbench.NEVER;
    }

    long validFrom() {
        return validFrom;
    }

    int wires(long now) {
        return (now >= validFrom ? Wires.REQUEST_VALID : 0) | backPressure.ready(Wires.RESPONSE_READY, now);
    }

    @Override
    public int ticket() {
        return ticket;
    }

    @Override
    public long address() {
        return address;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int kind() {
        return kind;
    }

    /** An access that names no master has master 0. */
    @Override
    public int master() {
        return Math.max(0, masterOfId[Ticket.id(ticket)]);
    }

    @Override
    public long pc() {
        return pc;
    }

    /** A read carries zeros. A write fills the whole port, so that a cache which stores too much of it is caught. */
    @Override
    public long data(int word) {
        return scoreboard.written(word) & -(ticket & Outcome.WRITE);
    }

    void finishRequest() {
        validFrom = Testbench.NEVER;
    }

    /** Takes a response, and returns its latency. */
    long accept(Pipeline pipeline, long now) {
        int answer = pipeline.response();
        int id = Ticket.id(answer);
        freeIds[--idsTaken] = id;
        outcomes.set(answered, pipeline.payloads.outcome(answer));
        masters[answered++] = masterOfId[id];
        return now - offeredOfId[id];
    }

    /** Hands on the responses so far. There is room for those of one stride of requests. */
    void flush(Responses responses) {
        responses.add(outcomes, masters, 0, answered);
        answered = 0;
    }
}
