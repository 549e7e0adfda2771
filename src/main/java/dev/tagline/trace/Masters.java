package dev.tagline.trace;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.Locale;
import java.util.Set;

/** The ids of the bus masters that issue a game trace's requests. */
public final class Masters {
    /** The master of an access whose trace names none. */
    public static final int NONE = -1;

    public static final Set<Integer> GPU = Set.of(0x7a, 0x7c);
    public static final Set<Integer> CPU = Set.of(0x78, 0x79);

    private Masters() {}

    public static boolean isGpu(int master) {
        return GPU.contains(master);
    }

    public static boolean isCpu(int master) {
        return CPU.contains(master);
    }

    /** An id as a trace spells it, such as "0x7a", or "none". */
    public static String name(int master) {
        return master == NONE ? "none" : "0x" + Integer.toHexString(master);
    }

    /** The ids that a word stands for: "gpu", "cpu" or one id in hex. */
    public static Set<Integer> named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        if (name.equals("gpu") || name.equals("cpu")) {
            return name.equals("gpu") ? GPU : CPU;
        }
        try {
            int id = Integer.parseInt(name.startsWith("0x") ? name.substring(2) : name, 16);
            if (id >= 0) {
                return Set.of(id);
            }
        } catch (NumberFormatException notHex) {
            // Refused below, with the forms that work.
        }
        throw new BadInputException("--master takes all, gpu, cpu or hex ids such as 7a,7c, not " + Text.quoted(word));
    }
}
