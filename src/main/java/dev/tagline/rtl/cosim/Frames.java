package dev.tagline.rtl.cosim;

import dev.tagline.register.Bits;
import dev.tagline.rtl.Hardware;
import dev.tagline.waveform.Probe;
import dev.tagline.waveform.Signal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Turns one episode of the Java pipeline into frames, one for each cycle: a control word, and then every {@link Port}.
 * It puts the reset and the walk that clears the RAMs in front, since the Java pipeline has neither.
 */
public final class Frames implements Probe {
    /** In the control word: the reset is held. */
    public static final long RESET = 1;

    /** In the control word: the outputs may be anything. */
    public static final long UNCHECKED = 2;

    /** In the control word: the design starts anew, from the {@link Episode#state} in the bits from STATE_AT up. */
    private static final long POWER_UP = 4;

    /** In the control word: the RAMs are being cleared. */
    public static final long WALK = 8;

    private static final int STATE_AT = 8;

    private final Hardware hardware;
    private final Episode episode;
    private final Aim aim;
    private final Consumer<long[]> out;
    private final SplittableRandom dice;

    private List<Signal> allSignals = List.of();
    private List<Signal> signals = List.of();
    private List<Port> ports = List.of();
    private long[] frame = new long[0];

    /** Where each port starts in a frame. */
    private int[] starts = new int[0];

    /** For each input that a channel carries, where that channel's valid wire is in a frame; else 0. */
    private int[] validAt = new int[0];

    private long cycles;
    private boolean isCut;

    Frames(Hardware hardware, Episode episode, Aim aim, Consumer<long[]> out) {
        this.aim = aim;
        this.hardware = hardware;
        this.episode = episode;
        this.out = out;
        dice = new SplittableRandom(episode.noise());
    }

    @Override
    public void attach(List<Signal> all) {
        allSignals = all;
        signals = Port.inFrameOrder(all);
        ports = signals.stream().map(signal -> Port.of(signal, hardware)).toList();
        starts = new int[ports.size() + 1];
        starts[0] = 1;
        for (int i = 0; i < ports.size(); i++) {
            starts[i + 1] = starts[i] + ports.get(i).chunks();
        }
        frame = new long[starts[ports.size()]];
        List<String> names = ports.stream().map(Port::name).toList();
        validAt = ports.stream()
                .mapToInt(port -> port.isInput() && !isHandshake(port) ? starts[names.indexOf(port.validName())] : 0)
                .toArray();
    }

    @Override
    public long nextCycle(long from) {
        return isCut ? NEVER : from;
    }

    @Override
    public void sample(long cycle) {
        if (cycle == 0) {
            resetAndClear();
        }
        if (cycle >= episode.cutFrom() && (!episode.isAimed() || aim.cuts(allSignals))) {
            isCut = true;
            return;
        }
        read();
        emit(0);
        cycles++;
    }

    /** How many it has made after the walk. */
    long cycles() {
        return cycles;
    }

    /** Ends the episode. One without requests has had no cycle, and still has its reset. */
    void finish() {
        if (cycles == 0) {
            resetAndClear();
        }
    }

    /** With noise, a request that is on offer in the first cycle has been on offer since the reset began. */
    private void resetAndClear() {
        long[] quiet = new long[frame.length];
        if (episode.noise() != Episode.QUIET) {
            read();
            for (int i = 0; i < ports.size(); i++) {
                if (ports.get(i).isInput() && ports.get(i).name().startsWith("req_")) {
                    System.arraycopy(
                            frame, starts[i], quiet, starts[i], ports.get(i).chunks());
                }
            }
        }
        long powerUp = episode.state() == Episode.LEFT_OVER ? 0 : POWER_UP | (long) episode.state() << STATE_AT;
        int all = episode.resetCycles() + Twin.clearingCycles(hardware);
        for (int cycle = 0; cycle < all; cycle++) {
            System.arraycopy(quiet, 0, frame, 0, frame.length);
            for (int i = 0; i < ports.size() && episode.noise() != Episode.QUIET; i++) {
                String name = ports.get(i).name();
                // Memory is reset too, so it may still offer a line in the first cycle, and has none after that.
                if (name.endsWith("_ready_i") || (cycle == 0 && name.equals("mem_rsp_valid_i"))) {
                    scramble(i);
                }
            }
            emit(cycle == 0 ? RESET | UNCHECKED | powerUp : cycle < episode.resetCycles() ? RESET : WALK);
        }
    }

    private void read() {
        for (int i = 0; i < signals.size(); i++) {
            for (int at = starts[i]; at < starts[i + 1]; at++) {
                frame[at] = signals.get(i).chunk().applyAsLong(at - starts[i]);
            }
        }
    }

    private void emit(long control) {
        for (int i = 0; i < validAt.length && episode.noise() != Episode.QUIET; i++) {
            if (validAt[i] != 0 && frame[validAt[i]] == 0) {
                scramble(i);
            }
        }
        frame[0] = control;
        out.accept(frame);
    }

    private void scramble(int port) {
        int bits = ports.get(port).bits();
        for (int at = starts[port]; at < starts[port + 1]; at++, bits -= Long.SIZE) {
            frame[at] = dice.nextLong() & Bits.low(Math.min(bits, Long.SIZE));
        }
    }

    private static boolean isHandshake(Port port) {
        return port.name().endsWith("_valid_i") || port.name().endsWith("_ready_i");
    }
}
