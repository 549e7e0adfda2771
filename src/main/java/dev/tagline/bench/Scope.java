package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.pipeline.DataArray;
import dev.tagline.pipeline.Pipeline;
import dev.tagline.pipeline.Stall;
import dev.tagline.pipeline.Ticket;
import dev.tagline.pipeline.Timing;
import dev.tagline.pipeline.Wires;
import dev.tagline.pipeline.Words;
import dev.tagline.register.Bits;
import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Signal;
import dev.tagline.waveform.Signal.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntToLongFunction;

/** Names the signals of a testbench for a {@link Probe}. What a channel carries reads as 0 while it is not valid. */
final class Scope {
    private static final int ALWAYS = 0;

    private final Probe probe;
    private final Words words;
    private final int idBits;
    private final List<Signal> signals = new ArrayList<>();

    private Testbench bench;
    private int wires;

    Scope(Probe probe, Testbench bench, Timing timing, Words words) {
        this.probe = probe;
        this.bench = bench;
        this.words = words;
        idBits = Bits.toHold(timing.requestIds() - 1);
        addRequest();
        addResponse();
        addMemoryRequest();
        addChannel("mem_rsp", Side.INPUT, Wires.MEMORY_RESPONSE_VALID, Wires.MEMORY_RESPONSE_READY);
        add(
                Side.INPUT,
                "mem_rsp_data",
                lineBits(),
                Wires.MEMORY_RESPONSE_VALID,
                word -> this.bench.memory.responseWord(word));
        add(Side.OUTPUT, "stall", Stall.values().length, ALWAYS, low -> 1 << Wires.stallNumber(wires) >> 1);
        add(
                Side.OUTPUT,
                "mshrs_used",
                Bits.toHold(timing.mshrs()),
                ALWAYS,
                low -> pipeline().mshrs.used());
        addInside(timing, bench.cache);
        probe.attach(List.copyOf(signals));
    }

    long nextCycle(long from) {
        return probe.nextCycle(from);
    }

    /** Takes the testbench anew each time, as wider addresses replace it. */
    void show(Testbench current, int settled, long now) {
        if (probe.nextCycle(now) == now) {
            bench = current;
            wires = settled;
            probe.sample(now);
        }
    }

    private void addRequest() {
        int valid = Wires.REQUEST_VALID;
        addChannel("req", Side.INPUT, valid, Wires.REQUEST_READY);
        add(Side.INPUT, "req_id", idBits, valid, low -> Ticket.id(bench.requester.ticket()));
        add(Side.INPUT, "req_write", 1, valid, flag(() -> bench.requester.ticket(), Outcome.WRITE));
        add(Side.INPUT, "req_address", Long.SIZE, valid, low -> bench.requester.address());
        add(Side.INPUT, "req_data", words.bits(), valid, low -> bench.requester.data());
    }

    private void addResponse() {
        int valid = Wires.RESPONSE_VALID;
        IntSupplier ticket = () -> pipeline().response.ticket();
        addChannel("rsp", Side.OUTPUT, valid, Wires.RESPONSE_READY);
        add(Side.OUTPUT, "rsp_id", idBits, valid, low -> Ticket.id(ticket.getAsInt()));
        add(Side.OUTPUT, "rsp_hit", 1, valid, flag(ticket, Outcome.HIT));
        add(Side.OUTPUT, "rsp_bypass", 1, valid, flag(ticket, Outcome.BYPASS));
        add(Side.OUTPUT, "rsp_writeback", 1, valid, flag(ticket, Outcome.WRITEBACK));
        add(
                Side.OUTPUT,
                "rsp_data",
                words.bits(),
                valid,
                low -> pipeline().response.data());
    }

    private void addMemoryRequest() {
        int valid = Wires.MEMORY_REQUEST_VALID;
        addChannel("mem_req", Side.OUTPUT, valid, Wires.MEMORY_REQUEST_READY);
        add(Side.OUTPUT, "mem_req_write", 1, Wires.MEMORY_WRITE, low -> 1);
        add(Side.OUTPUT, "mem_req_address", Long.SIZE, valid, low -> pipeline().memoryAddress(wires));
        add(Side.OUTPUT, "mem_req_mask", words.perLine(), Wires.MEMORY_WRITE, this::writeMask);
        add(
                Side.OUTPUT,
                "mem_req_data",
                lineBits(),
                Wires.MEMORY_WRITE,
                word -> pipeline().writes.dataToSend(word));
    }

    private void addInside(Timing timing, Cache cache) {
        Geometry geometry = cache.geometry();
        IntSupplier read = () -> pipeline().read.ticket();
        addStage("read", read);
        addHeld("read_address", Long.SIZE, read, low -> pipeline().read.place());

        IntSupplier decide = () -> pipeline().decide.ticket();
        addStage("decide", decide);
        addHeld("decide_address", Long.SIZE, decide, low -> pipeline().decide.place());
        addHeld(
                "decide_set",
                Bits.toHold(geometry.sets() - 1),
                decide,
                low -> geometry.set(pipeline().decide.place()));
        addHeld(
                "decide_way",
                Bits.toHold(geometry.ways() - 1),
                decide,
                low -> pipeline().decision.slot() % geometry.ways());
        addHeld("decide_hit", 1, decide, flag(decide, Outcome.HIT));
        addHeld("decide_bypass", 1, decide, flag(decide, Outcome.BYPASS));
        addHeld("decide_writeback", 1, decide, flag(decide, Outcome.WRITEBACK));

        IntSupplier data = () -> pipeline().data.ticket();
        addStage("data", data);
        addHeld(
                "data_slot",
                DataArray.slotBits(geometry),
                data,
                low -> pipeline().data.place());
        addHeld("data_refill", 1, data, flag(data, Ticket.REFILL));
        addHeld("data_respond", 1, data, flag(data, Ticket.RESPOND));
        addHeld("data_post", 1, data, flag(data, Ticket.POST));

        add(
                Side.INSIDE,
                "writeback_used",
                Bits.toHold(timing.writebackBuffer()),
                ALWAYS,
                low -> pipeline().writes.used());
        for (String name : cache.statistics().keySet()) {
            add(
                    Side.INSIDE,
                    "policy_" + name,
                    Long.SIZE,
                    ALWAYS,
                    low -> bench.cache.statistics().getOrDefault(name, 0L));
        }
    }

    private void addChannel(String name, Side sender, int valid, int ready) {
        add(sender, name + "_valid", 1, valid, low -> 1);
        add(sender == Side.INPUT ? Side.OUTPUT : Side.INPUT, name + "_ready", 1, ready, low -> 1);
    }

    private void addStage(String name, IntSupplier ticket) {
        addHeld(name + "_valid", 1, ticket, low -> 1);
        addHeld(name + "_id", idBits, ticket, low -> Ticket.id(ticket.getAsInt()));
        addHeld(name + "_write", 1, ticket, flag(ticket, Outcome.WRITE));
    }

    private void addHeld(String name, int width, IntSupplier ticket, IntToLongFunction value) {
        add(Side.INSIDE, name, width, ALWAYS, low -> ticket.getAsInt() == 0 ? 0 : value.applyAsLong(low));
    }

    /** Adds a signal, unless it has no width. It has its value while the wires {@code when} are all high. */
    private void add(Side side, String name, int width, int when, IntToLongFunction value) {
        String suffix = side == Side.INSIDE ? "" : side == Side.INPUT ? "_i" : "_o";
        if (width > 0) {
            signals.add(new Signal(
                    side, name + suffix, width, chunk -> Wires.has(wires, when) ? value.applyAsLong(chunk) : 0));
        }
    }

    private static IntToLongFunction flag(IntSupplier ticket, int flag) {
        return low -> Ticket.has(ticket.getAsInt(), flag) ? 1 : 0;
    }

    private long writeMask(int chunk) {
        long mask = 0;
        for (int word = chunk * Long.SIZE; word < Math.min(words.perLine(), (chunk + 1) * Long.SIZE); word++) {
            mask |= pipeline().writes.writes(word) ? 1L << word : 0;
        }
        return mask;
    }

    private int lineBits() {
        return words.perLine() * words.bits();
    }

    private Pipeline pipeline() {
        return bench.pipeline;
    }
}
