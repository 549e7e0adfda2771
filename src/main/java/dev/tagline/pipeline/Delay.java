package dev.tagline.pipeline;

import dev.tagline.register.Bits;
import dev.tagline.register.Ram;
import dev.tagline.register.Register;
import dev.tagline.register.Registers;

/** The further stages of a RAM that takes more than a cycle: tickets that all shift together. With none it is a wire. */
final class Delay {
    private final int stages;
    private final Ram tickets;

    /** The host leaves the tickets where they are, and moves this round them. */
    private final Register oldest;

    private final Register held;

    Delay(Registers registers, String name, int stages) {
        this.stages = stages;
        tickets = registers.ram(name + ".tickets", Math.max(1, stages), Ticket.BITS);
        oldest = registers.aids().register(name + ".oldest", Bits.toHold(stages));
        held = registers.aids().register(name + ".held", Bits.toHold(stages));
    }

    /** How many of the stages hold more than a bubble. */
    int held() {
        return stages == 0 ? 0 : (int) held.get();
    }

    /** Takes a ticket in, and returns the one that comes out. */
    int shift(int entering) {
        if (stages == 0) {
            return entering;
        }
        int row = (int) oldest.get();
        int leaving = (int) tickets.get(row);
        tickets.set(row, entering);
        oldest.set(row + 1 == stages ? 0 : row + 1);
        held.add(Integer.signum(entering) - Integer.signum(leaving));
        return leaving;
    }
}
