package dev.tagline.rtl.tool;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

/** Skips a test that lacks an outside tool, and says why. In CI, where every tool is installed, the test fails. */
public final class Needs {
    public static final Tool ICARUS = new Tool("iverilog", "iverilog");
    public static final Tool VVP = new Tool("vvp", "iverilog");
    public static final Tool VCD2FST = new Tool("vcd2fst", "gtkwave");
    public static final Tool FST2VCD = new Tool("fst2vcd", "gtkwave");

    private Needs() {}

    public static void tools(Tool... tools) {
        for (Tool tool : tools) {
            that(tool.isInstalled(), tool.missingMessage());
        }
    }

    /** For what is not a {@link Tool}. The reason should name the package that would provide it. */
    public static void that(boolean present, String reason) {
        if (present) {
            return;
        }
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            fail(reason);
        }
        String test = StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().equals(Needs.class.getName()))
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .findFirst()
                        .orElseThrow());
        System.err.println("Skipped " + test + ": " + reason);
        abort(reason);
    }
}
