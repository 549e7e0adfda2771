package dev.tagline.bench;

import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Outcome;
import dev.tagline.cache.Request.Field;
import dev.tagline.pipeline.DataArray;
import dev.tagline.pipeline.Pipeline;
import dev.tagline.pipeline.Stall;
import dev.tagline.pipeline.Ticket;
import dev.tagline.pipeline.Timing;
import dev.tagline.pipeline.Wires;
import dev.tagline.pipeline.Words;
import dev.tagline.pipeline.WritebackBuffer;
import dev.tagline.register.Bits;
import dev.tagline.trace.Purpose;
import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Signal;
import dev.tagline.waveform.Signal.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        addRequest(bench.cache);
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

    private void addRequest(Cache cache) {
        int valid = Wires.REQUEST_VALID;
        addChannel("req", Side.INPUT, valid, Wires.REQUEST_READY);
        add(Side.INPUT, "req_id", idBits, valid, low -> Ticket.id(bench.requester.ticket()));
        add(Side.INPUT, "req_write", 1, valid, flag(() -> bench.requester.ticket(), Outcome.WRITE));
        add(Side.INPUT, "req_address", Long.SIZE, valid, low -> bench.requester.address());
        add(Side.INPUT, "req_data", dataBits(), valid, word -> bench.requester.data(word));
        int offsetBits = Math.max(1, Bits.toHold(cache.geometry().lineBytes() - 1));
        add(Side.INPUT, "req_length", words.inRanges() ? offsetBits : 0, valid, low -> bench.requester.length());
        Set<Field> fields = cache.bill().requestFields();
        if (fields.contains(Field.KIND)) {
            add(Side.INPUT, "req_kind", Purpose.BITS, valid, low -> bench.requester.kind());
        }
        if (fields.contains(Field.MASTER)) {
            add(Side.INPUT, "req_master", Integer.SIZE, valid, low -> bench.requester.master());
        }
        if (fields.contains(Field.PC)) {
            add(Side.INPUT, "req_pc", Long.SIZE, valid, low -> bench.requester.pc());
        }
    }

    private void addResponse() {
        int valid = Wires.RESPONSE_VALID;
        IntSupplier ticket = () -> pipeline().response();
        addChannel("rsp", Side.OUTPUT, valid, Wires.RESPONSE_READY);
        add(Side.OUTPUT, "rsp_id", idBits, valid, low -> Ticket.id(ticket.getAsInt()));
        add(Side.OUTPUT, "rsp_hit", 1, valid, flag(ticket, Outcome.HIT));
        add(Side.OUTPUT, "rsp_bypass", 1, valid, flag(ticket, Outcome.BYPASS));
        add(Side.OUTPUT, "rsp_writeback", 1, valid, flag(ticket, Outcome.WRITEBACK));
        add(Side.OUTPUT, "rsp_data", dataBits(), valid, this::responseData);
    }

    private void addMemoryRequest() {
        int valid = Wires.MEMORY_REQUEST_VALID;
        addChannel("mem_req", Side.OUTPUT, valid, Wires.MEMORY_REQUEST_READY);
        add(Side.OUTPUT, "mem_req_write", 1, Wires.MEMORY_WRITE, low -> 1);
        add(Side.OUTPUT, "mem_req_address", Long.SIZE, valid, low -> pipeline().memoryAddress(wires));
        add(Side.OUTPUT, "mem_req_mask", lanes(), valid, this::memoryMask);
        add(Side.OUTPUT, "mem_req_data", lineBits(), Wires.MEMORY_WRITE, this::memoryData);
    }

    private void addInside(Timing timing, Cache cache) {
        Geometry geometry = cache.geometry();
        IntSupplier read = () -> pipeline().inRead();
        addStage("read", read);
        addHeld("read_address", Long.SIZE, read, low -> address(read));

        IntSupplier decide = () -> pipeline().inDecide();
        addStage("decide", decide);
        addHeld("decide_address", Long.SIZE, decide, low -> address(decide));
        addHeld(
                "decide_set",
                Bits.toHold(geometry.sets() - 1),
                decide,
                low -> cache.organisation().set(geometry, address(decide)));
        addHeld(
                "decide_way",
                Bits.toHold(geometry.ways() - 1),
                decide,
                low -> pipeline().decision.slot() % geometry.ways());
        addHeld("decide_hit", 1, decide, flag(decide, Outcome.HIT));
        addHeld("decide_bypass", 1, decide, flag(decide, Outcome.BYPASS));
        addHeld("decide_writeback", 1, decide, flag(decide, Outcome.WRITEBACK));

        IntSupplier data = () -> pipeline().inData();
        addStage("data", data);
        addHeld(
                "data_slot",
                DataArray.slotBits(geometry),
                data,
                low -> pipeline().slotInData());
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

    private long address(IntSupplier ticket) {
        return pipeline().payloads.address(ticket.getAsInt());
    }

    private long responseData(int word) {
        int ticket = pipeline().response();
        long mask = words.inRanges() ? words.inSpan(pipeline().payloads.span(ticket), word) : -1;
        return pipeline().payloads.data(ticket, word) & mask;
    }

    private long memoryData(int word) {
        WritebackBuffer writes = pipeline().writes;
        return writes.data(writes.oldest(), word) & (words.inRanges() ? writes.mask(writes.oldest(), word) : -1);
    }

    /** A bit for each lane that is written, or with ranges read. */
    private long memoryMask(int chunk) {
        boolean isWrite = Wires.has(wires, Wires.MEMORY_WRITE);
        if (!isWrite && !words.inRanges()) {
            return 0;
        }
        WritebackBuffer writes = pipeline().writes;
        int perWord = lanes() / words.perLine();
        long mask = 0;
        for (int lane = chunk * Long.SIZE; lane < Math.min(lanes(), (chunk + 1) * Long.SIZE); lane++) {
            long bits = isWrite
                    ? writes.mask(writes.oldest(), lane / perWord)
                    : words.inSectors(pipeline().mshrs.sectorsToSend(), lane / perWord);
            mask |= (bits >>> (lane % perWord * Byte.SIZE) & 1) << lane;
        }
        return mask;
    }

    /** The parts of a line that have a bit of a mask each: bytes with ranges, else words. */
    private int lanes() {
        return words.perLine() * (words.inRanges() ? words.bytes() : 1);
    }

    private int dataBits() {
        return words.perRequest() * words.bits();
    }

    private int lineBits() {
        return words.perLine() * words.bits();
    }

    private Pipeline pipeline() {
        return bench.pipeline;
    }
}
