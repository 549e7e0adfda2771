package dev.tagline.rtl.cosim;

import dev.tagline.bench.Simulation;
import dev.tagline.pipeline.Stall;
import dev.tagline.rtl.Hardware;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs episodes on the Java pipeline, sends their {@link Frames} on, and remembers which frames were whose. */
public final class Recorder {
    /** Takes frames. The array is used again for the next one. */
    public interface Sink extends Consumer<long[]> {
        /** Whether it wants no more. */
        default boolean isStopped() {
            return false;
        }
    }

    /**
     * When something happened.
     *
     * @param episode from 1
     * @param cycle within that episode; negative during its reset and the walk that clears the RAMs
     * @param cyclesBefore in all episodes, without resets and walks
     */
    public record Moment(int episode, long cycle, long cyclesBefore) {}

    /** An episode's first frame, its frame of cycle 0, and the cycles of all those before it. */
    private record Start(long frame, long frameOfZero, long cyclesBefore) {}

    private final Hardware hardware;
    private final Sink sink;
    private final Aim aim = new Aim();
    private final List<Start> starts = new ArrayList<>();
    private final Map<Stall, Long> stalls = new EnumMap<>(Stall.class);
    private Optional<String> dataError = Optional.empty();
    private long frames;
    private long cycles;

    public Recorder(Hardware hardware, Sink sink) {
        this.hardware = hardware;
        this.sink = sink;
    }

    /** Runs an episode: {@code requests} feeds a new pipeline, which is then drained. The name is for messages. */
    public void record(String name, Episode episode, Consumer<Simulation> requests) {
        long frameOfZero = frames + episode.resetCycles() + clearingCycles();
        starts.add(new Start(frames, frameOfZero, cycles));
        Frames probe = new Frames(hardware, episode, aim, sink);
        try (Simulation simulation = Twin.of(hardware, name, episode.conditions(), probe)) {
            requests.accept(simulation);
            simulation.drain();
            probe.finish();
            dataError = dataError.or(simulation::dataError);
            if (probe.cycles() == simulation.now()) {
                simulation.measurements().stalls().forEach((cause, count) -> stalls.merge(cause, count, Long::sum));
            }
        }
        frames = frameOfZero + probe.cycles();
        cycles += probe.cycles();
    }

    public boolean isStopped() {
        return sink.isStopped();
    }

    /** How long the walk after each reset takes. */
    public int clearingCycles() {
        return Twin.clearingCycles(hardware);
    }

    public long frames() {
        return frames;
    }

    /** Without resets and walks. */
    public long cycles() {
        return cycles;
    }

    /** The first response of the Java pipeline whose data was wrong. */
    public Optional<String> dataError() {
        return dataError;
    }

    /** The stalled cycles of the episodes that ran to their end, by cause. */
    Map<Stall, Long> stalls() {
        return Collections.unmodifiableMap(stalls);
    }

    Moment momentOf(long frame) {
        int episode = starts.size();
        while (starts.get(episode - 1).frame() > frame) {
            episode--;
        }
        Start start = starts.get(episode - 1);
        long cycle = frame - start.frameOfZero();
        return new Moment(episode, cycle, start.cyclesBefore() + Math.max(0, cycle));
    }
}
