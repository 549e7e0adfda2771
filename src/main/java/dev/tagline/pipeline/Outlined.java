package dev.tagline.pipeline;

import dev.tagline.common.HiddenCopy;
import java.lang.invoke.MethodHandles;

/**
 * A part of a cycle that is compiled on its own, with its registers as constants. The JIT inlines only so much into the
 * cycle loop, and a large policy or the moving of data would not fit.
 */
public abstract class Outlined {
    private static final HiddenCopy TEMPLATE = new HiddenCopy(MethodHandles.lookup(), "OutlinedTemplate");

    /** Stands for a part that a design leaves out. */
    private static final Outlined NOTHING = new Outlined() {
        @Override
        public int run(int ticket, long operand) {
            return ticket;
        }
    };

    /** Work on a request, which may change its {@link Ticket}. */
    @FunctionalInterface
    public interface Part {
        int run(int ticket, long operand);
    }

    /** Work that leaves the ticket as it is. */
    @FunctionalInterface
    public interface Chore {
        void run(int ticket, long operand);
    }

    static Outlined of(Part part) {
        return TEMPLATE.instantiate(Outlined.class, part);
    }

    /** Work that is done, and costs anything, only if data is carried. */
    public static Outlined forData(Words words, Chore chore) {
        if (!words.areCarried()) {
            return NOTHING;
        }
        return of((ticket, operand) -> {
            chore.run(ticket, operand);
            return ticket;
        });
    }

    public abstract int run(int ticket, long operand);
}
