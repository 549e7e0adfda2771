package dev.tagline.bench;

import dev.tagline.pipeline.Latch;
import dev.tagline.pipeline.RequestPort;
import dev.tagline.pipeline.Ticket;
import dev.tagline.pipeline.Wires;
import dev.tagline.pipeline.Words;

/** What sits in front of the cache: it offers one request at a time, under an id that is free, and takes responses. */
final class Requester implements RequestPort {
    final Scoreboard scoreboard;

    private final BackPressure backPressure;
    private final Words words;
    private final int[] freeIds;
    private final long[] offeredOfId;
    private final int[] masterOfId;
    private final byte[] outcomes;
    private final int[] masters;

    private int idsTaken;
    private int answered;
    private long validFrom = Testbench.NEVER;
    private int ticket;
    private long address;
    private long data;

    Requester(Conditions conditions, Words words) {
        int ids = conditions.timing().requestIds();
        backPressure = conditions.backPressure();
        this.words = words;
        scoreboard = new Scoreboard(words, ids);
        freeIds = new int[ids];
        offeredOfId = new long[ids];
        masterOfId = new int[ids];
        outcomes = new byte[ids + CycleLoop.STRIDE];
        masters = new int[outcomes.length];
        for (int id = 0; id < ids; id++) {
            freeIds[id] = id;
        }
    }

    /** Puts a request on the port from a cycle on. */
    void offer(long nextAddress, int write, int master, long earliest) {
        int id = freeIds[idsTaken++];
        validFrom = backPressure.delayed(Wires.REQUEST_VALID, earliest);
        offeredOfId[id] = validFrom;
        masterOfId[id] = master;
        ticket = Ticket.of(id, write, words.index(nextAddress));
        address = nextAddress;
        if (words.areCarried()) {
            data = scoreboard.expect(id, nextAddress, write);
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
    public long data() {
        return data;
    }

    void finishRequest() {
        validFrom = Testbench.NEVER;
    }

    /** Takes a response, and returns its latency. */
    long accept(Latch response, long now) {
        int answer = response.ticket();
        int id = Ticket.id(answer);
        freeIds[--idsTaken] = id;
        outcomes[answered] = (byte) Ticket.outcome(answer);
        masters[answered++] = masterOfId[id];
        if (words.areCarried()) {
            scoreboard.check(id, response.data(), now);
        }
        return now - offeredOfId[id];
    }

    /** Hands on the responses so far. There is room for those of one stride of requests. */
    void flush(Responses responses) {
        responses.add(outcomes, masters, 0, answered);
        answered = 0;
    }
}
