package dev.tagline.register.host;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Decides whether tags are matched by vector instructions or by ordinary words. The results are the same. Loading the
 * Vector API takes a tenth of a second or more, so a run uses it only if it is long enough to repay that.
 */
public final class Vectors {
    /** The environment variable that forces either path. */
    public static final String SWITCH = "TAGLINE_MATCH";

    /** So many accesses, over all of a run's caches, repay the loading. */
    public static final long WORTHWHILE_ACCESSES = 64_000_000;

    static final String MODULE = "jdk.incubator.vector";

    private static final int FEWEST_LANES = 16;

    private static boolean tried;
    private static boolean usable;

    private Vectors() {}

    /** Whether a run of about so many accesses should use vectors. If so, they are loaded. */
    public static boolean suit(long accesses) {
        return switch (choice()) {
            case "words" -> false;
            case "vector" -> require();
            default -> accesses >= WORTHWHILE_ACCESSES && isOptimising() && load();
        };
    }

    /** The path in use, for {@code --version}. */
    public static String describe() {
        String reason = choice().equals("auto") ? "" : ", as " + SWITCH + " asks";
        if (!suit(Long.MAX_VALUE)) {
            return "words" + (reason.isEmpty() ? ", as this JVM has no fast Vector API" : reason);
        }
        return "vector, " + VectorMatch.LANES * Byte.SIZE + " bits"
                + (reason.isEmpty() ? "; words in a short run" : reason);
    }

    private static String choice() {
        String choice = System.getenv(SWITCH);
        if (choice == null || choice.isEmpty()) {
            return "auto";
        }
        if (!List.of("auto", "vector", "words").contains(choice)) {
            throw new BadInputException(SWITCH + " is auto, vector or words, not " + Text.quoted(choice));
        }
        return choice;
    }

    private static boolean require() {
        if (!load()) {
            throw new BadInputException(SWITCH
                    + " is vector, but the Vector API cannot be loaded here: it needs a JVM with the module " + MODULE
                    + ", the options in chronicle.options, and a processor with vectors of 128 bits or more");
        }
        return true;
    }

    /** Without HotSpot's optimising compiler, vectors are emulated, and are far slower than words. */
    private static boolean isOptimising() {
        String mode = System.getProperty("java.vm.info", "");
        return System.getProperty("java.vm.name", "").contains("Server VM")
                && !mode.contains("interpreted")
                && !mode.contains("emulated-client");
    }

    /** Loads the Vector API, and returns whether it can be used. */
    public static synchronized boolean load() {
        if (!tried) {
            tried = true;
            try {
                addModule();
                usable = VectorMatch.LANES >= FEWEST_LANES;
            } catch (ReflectiveOperationException | RuntimeException | LinkageError absent) {
                // Words serve instead.
            }
        }
        return usable;
    }

    /** Does what {@code --add-modules} does, without its warning. Chronicle already has java.lang opened to us. */
    private static void addModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            Method export = Module.class.getDeclaredMethod("implAddExports", String.class, Module.class);
            export.setAccessible(true);
            export.invoke(Object.class.getModule(), "jdk.internal.module", Vectors.class.getModule());
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        }
    }
}
