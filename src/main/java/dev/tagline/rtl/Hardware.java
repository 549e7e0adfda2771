package dev.tagline.rtl;

import dev.tagline.cache.Geometry;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.common.WholeFile;
import dev.tagline.pipeline.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** One cache, as Verilog can build it. Of the timing, only the MSHRs and the write-back buffer are in the design. */
public record Hardware(PolicySpec policy, Geometry geometry, WritePolicy writePolicy, Timing timing) {
    public static final String TOP = "tagline_cache";
    public static final String FILE = TOP + ".sv";

    /** A line crosses the memory ports whole, and Verilator objects to a constant of over 8,192 bits. */
    private static final int MOST_LINE_BYTES = 1024;

    /** Refuses what has no Verilog. */
    public Hardware {
        check(geometry);
        PolicyParameters.of(policy, geometry);
    }

    /** Refuses a geometry that has no Verilog, whatever the policy. */
    public static void check(Geometry geometry) {
        PolicyParameters.check(geometry);
        if (geometry.lineBytes() > MOST_LINE_BYTES) {
            throw new BadInputException("the Verilog takes a --line of at most " + Quantities.bytes(MOST_LINE_BYTES)
                    + ", not " + Quantities.bytes(geometry.lineBytes()));
        }
    }

    /** Writes the whole design as one file in a folder, which is made if need be, and returns that file. */
    public Path writeTo(Path folder) throws IOException {
        String verilog = verilog();
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot make the folder " + Text.escaped(folder.toString()) + ": " + Text.reason(failure), failure);
        }
        WholeFile.write(folder.resolve(FILE), verilog);
        return folder.resolve(FILE);
    }

    /** The design in one file that needs no other, with this cache's values as the top module's defaults. */
    public String verilog() throws IOException {
        return "// Written by Tagline. Top module: " + TOP + ".\n"
                + "// Policy: " + Text.escaped(policy.label()) + "\n"
                + "// Cache: " + geometry + "; " + writePolicy + "; " + geometry.addressBits() + "-bit addresses\n"
                + Bundle.of(TOP, parameters());
    }

    /** The parameters of the top module, each with a Verilog literal. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>(PolicyParameters.of(policy, geometry));
        parameters.remove("TAG_BITS");
        parameters.put("LINE_BYTES", Integer.toString(geometry.lineBytes()));
        parameters.put("ADDRESS_BITS", Integer.toString(geometry.addressBits()));
        parameters.put("WRITE_THROUGH", writePolicy.through() ? "1" : "0");
        parameters.put("WRITE_ALLOCATE", writePolicy.allocate() ? "1" : "0");
        parameters.put("MSHRS", Integer.toString(timing.mshrs()));
        parameters.put("TARGETS", Integer.toString(Timing.TARGETS));
        parameters.put("WRITEBACK_BUFFER", Integer.toString(timing.writebackBuffer()));
        return parameters;
    }

    public Hardware withAddressBits(int bits) {
        return new Hardware(policy, geometry.withAddressBits(bits), writePolicy, timing);
    }
}
