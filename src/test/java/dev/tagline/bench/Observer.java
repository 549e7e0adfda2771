package dev.tagline.bench;

import dev.tagline.cache.Outcome;
import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Watches the ports on every cycle, so that none is skipped, and notes what crosses them. */
final class Observer implements Probe {
    /** What the ports tell of an outcome. */
    static final int FLAGS = Outcome.WRITE | Outcome.HIT | Outcome.BYPASS | Outcome.WRITEBACK;

    /** For each request, in trace order: the cycle and the outcome of its response. */
    final List<Long> answered = new ArrayList<>();

    final List<Integer> outcomes = new ArrayList<>();

    /** Such as "3 read 40": the cycle, the direction and the address in hexadecimal. */
    final List<String> transfers = new ArrayList<>();

    long cycles;
    long cyclesNotReady;

    private final Map<String, Signal> signals = new HashMap<>();
    private final Map<Long, Integer> requestOfId = new HashMap<>();

    @Override
    public void attach(List<Signal> all) {
        all.forEach(signal -> signals.put(signal.name(), signal));
    }

    @Override
    public long nextCycle(long from) {
        return from;
    }

    @Override
    public void sample(long cycle) {
        cycles++;
        cyclesNotReady += 1 - read("req_ready_o");
        if (read("rsp_valid_o") + read("rsp_ready_i") == 2) {
            int request = requestOfId.remove(read("rsp_id_o"));
            answered.set(request, cycle);
            outcomes.set(
                    request,
                    outcomes.get(request)
                            | (int) (read("rsp_hit_o") * Outcome.HIT
                                    | read("rsp_bypass_o") * Outcome.BYPASS
                                    | read("rsp_writeback_o") * Outcome.WRITEBACK));
        }
        if (read("req_valid_i") + read("req_ready_o") == 2) {
            requestOfId.put(read("req_id_i"), answered.size());
            answered.add(null);
            outcomes.add((int) read("req_write_i"));
        }
        if (read("mem_req_valid_o") + read("mem_req_ready_i") == 2) {
            String direction = read("mem_req_write_o") == 1 ? " write " : " read ";
            transfers.add(cycle + direction + Long.toHexString(read("mem_req_address_o")));
        }
    }

    private long read(String name) {
        return signals.get(name).chunk().applyAsLong(0);
    }
}
