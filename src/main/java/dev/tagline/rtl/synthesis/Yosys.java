package dev.tagline.rtl.synthesis;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.rtl.Hardware;
import dev.tagline.rtl.PolicyParameters;
import dev.tagline.rtl.VerilogFiles;
import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs Yosys scripts on one design, in a folder of its own. A script names only files in that folder, so a user's path
 * never has to be quoted.
 *
 * @param reading the commands that read the design
 */
public record Yosys(Path folder, List<String> reading) {
    /** On the whole cache, in a new folder below {@code parent}. */
    public static Yosys onCache(Path parent, Hardware hardware) throws IOException {
        Path folder = Files.createTempDirectory(parent, "cache");
        Files.writeString(folder.resolve(Hardware.FILE), hardware.verilog());
        return new Yosys(
                folder, List.of("read_verilog -sv -defer " + Hardware.FILE, "hierarchy -check -top " + Hardware.TOP));
    }

    /** On the module {@code tagline_policy} alone, in a new folder below {@code parent}. */
    static Yosys onPolicy(Path parent, PolicySpec policy, Geometry geometry) throws IOException {
        Path folder = Files.createTempDirectory(parent, "policy");
        StringBuilder overrides = new StringBuilder();
        PolicyParameters.of(policy, geometry).forEach((name, value) -> overrides.append(" -set " + name + " " + value));
        return new Yosys(
                folder,
                List.of(
                        "read_verilog -sv -defer " + String.join(" ", VerilogFiles.writeVerilog("policy/", folder)),
                        "chparam" + overrides + " tagline_policy",
                        "hierarchy -check -top tagline_policy"));
    }

    /** Reads the design, runs the commands on it, and returns the log. */
    public String run(List<String> commands) throws IOException {
        List<String> lines = new ArrayList<>(reading);
        lines.addAll(commands);
        Path script = Files.write(Files.createTempFile(folder, "script", ".ys"), lines);
        return Tool.YOSYS.run(folder, List.of("-s", String.valueOf(script.getFileName())));
    }
}
