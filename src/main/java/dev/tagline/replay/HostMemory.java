package dev.tagline.replay;

import com.sun.management.OperatingSystemMXBean;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Keeps the registers of a run within the machine's memory. */
public final class HostMemory {
    /** Any machine has this much to spare, and asking it is slow. */
    private static final long SURELY_FREE = 256L << 20;

    private HostMemory() {}

    /** How many traces can go through these designs at once. Refuses designs that do not fit even once. */
    public static int tracesAtOnce(List<Design> designs) {
        return (int) Math.max(1, SURELY_FREE / refuseIfTooBig(designs));
    }

    /** Refuses designs that do not fit in the machine together, and returns the bytes of those that do. */
    public static long refuseIfTooBig(List<Design> designs) {
        long bytes = 1 + designs.get(0).front().hostBytes();
        for (Design design : designs) {
            bytes += design.hostBytes();
        }
        if (bytes > SURELY_FREE && bytes > total() / 10 * 9) {
            throw new BadInputException("modelling these caches takes " + Quantities.bytes(bytes)
                    + " of memory, and this machine has " + Quantities.bytes(total())
                    + "; choose a smaller --size or fewer policies");
        }
        return bytes;
    }

    private static long total() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    }
}
