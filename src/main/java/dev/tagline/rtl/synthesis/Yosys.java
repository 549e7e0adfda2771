package dev.tagline.rtl.synthesis;

import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs Yosys scripts on one design. A script names only files in the folder, so a user's path never has to be quoted.
 *
 * @param modules the files of the design's modules, which are in the folder
 */
record Yosys(Path folder, List<String> modules, String top) {
    /** Reads the design with these parameters for its top module, runs the commands on it, and returns the log. */
    String run(Map<String, String> parameters, List<String> commands) throws IOException {
        StringBuilder overrides = new StringBuilder();
        parameters.forEach((name, value) -> overrides.append(" -set " + name + " " + value));
        List<String> lines = new ArrayList<>();
        lines.add("read_verilog -sv -defer " + String.join(" ", modules));
        lines.add("chparam" + overrides + " " + top);
        lines.add("hierarchy -check -top " + top);
        lines.addAll(commands);
        Path script = Files.write(Files.createTempFile(folder, "script", ".ys"), lines);
        return Tool.YOSYS.run(folder, List.of("-s", script.getFileName().toString()));
    }
}
