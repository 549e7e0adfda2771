package dev.tagline.rtl;

import dev.tagline.cache.Bill;
import dev.tagline.cache.Cache;
import dev.tagline.cache.Geometry;
import dev.tagline.cache.Organisation;
import dev.tagline.cache.Request.Field;
import dev.tagline.cache.WritePolicy;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.common.WholeFile;
import dev.tagline.pipeline.Timing;
import dev.tagline.register.Bits;
import dev.tagline.trace.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One cache, as Verilog can build it. The timing of memory is no part of the design. */
public record Hardware(
        PolicySpec policy, Geometry geometry, WritePolicy writePolicy, Organisation organisation, Timing timing) {
    public static final String TOP = "tagline_cache";
    public static final String FILE = TOP + ".sv";

    /** A line crosses the memory ports whole, and Verilator objects to a constant of over 8,192 bits. */
    private static final int MOST_LINE_BYTES = 1024;

    /** The parameters that Verilog from the first release lacks, each with the value that it behaves as if it had. */
    private static final Map<String, String> LATER_PARAMETERS = Map.of(
            "SECTORS",
            "1",
            "PARTIAL_FETCH",
            "0",
            "XOR_INDEX",
            "0",
            "TAG_LATENCY",
            "1",
            "DATA_LATENCY",
            "1",
            "DETACH",
            "0");

    /** Refuses what has no Verilog. */
    public Hardware {
        check(geometry);
        organisation.check(geometry);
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
        Map<String, String> defaults = parameters();
        // As a formula, it follows a user's own choice of MSHRS.
        defaults.put("ID_BITS", "$clog2(MSHRS * TARGETS + " + timing.placesOutsideMshrs() + ")");
        StringBuilder definitions = new StringBuilder();
        for (String macro : macros()) {
            definitions.append("\n`ifndef " + macro + "\n`define " + macro + "\n`endif\n");
        }
        return "// Written by Tagline. Top module: " + TOP + ".\n"
                + "// Policy: " + Text.escaped(policy.label()) + "\n"
                + "// Cache: " + geometry + "; " + writePolicy + organisation.describe(geometry) + "; "
                + geometry.addressBits() + "-bit addresses\n"
                + definitions + Bundle.of(TOP, defaults);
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
        parameters.put("ID_BITS", Integer.toString(Bits.toHold(timing.requestIds() - 1)));
        parameters.put("SECTORS", Integer.toString(organisation.sectors(geometry)));
        parameters.put("PARTIAL_FETCH", organisation.partialFetch() ? "1" : "0");
        parameters.put("XOR_INDEX", organisation.xorIndex() ? "1" : "0");
        parameters.put("TAG_LATENCY", Integer.toString(timing.tagLatency()));
        parameters.put("DATA_LATENCY", Integer.toString(timing.dataLatency()));
        parameters.put("DETACH", timing.detaches() ? "1" : "0");
        return parameters;
    }

    /**
     * The parameters to set in a user's own Verilog, which may be from a release that had fewer. Refuses it if this
     * design needs one that it lacks.
     */
    public Map<String, String> overridesFor(Collection<String> sources) {
        Map<String, String> parameters = parameters();
        for (Map.Entry<String, String> parameter : parameters().entrySet()) {
            String name = parameter.getKey();
            Pattern declaration = Pattern.compile("\\b" + name + "\\s*=[^=]");
            if (!LATER_PARAMETERS.containsKey(name)
                    || sources.stream()
                            .anyMatch(text -> declaration.matcher(text).find())) {
                continue;
            }
            if (!parameter.getValue().equals(LATER_PARAMETERS.get(name))) {
                throw new BadInputException("the Verilog of --rtl has no parameter " + name
                        + ", which these options need; 'tagline rtl' writes Verilog that has it");
            }
            parameters.remove(name);
        }
        return parameters;
    }

    /** The macros that give the top module the further request ports that this design needs. */
    public List<String> macros() {
        List<String> macros = new ArrayList<>();
        if (organisation.needsSizes(geometry)) {
            macros.add("TAGLINE_LENGTH_PORT");
        }
        Set<Field> fields = bill().requestFields();
        for (Field field : List.of(Field.KIND, Field.MASTER, Field.PC)) {
            if (fields.contains(field)) {
                macros.add("TAGLINE_" + field + "_PORT");
            }
        }
        return macros;
    }

    public Bill bill() {
        return Cache.bill(geometry, organisation, policy);
    }

    /** An empty Java cache of this design. */
    public Cache model() {
        return new Cache(geometry, writePolicy, organisation, policy);
    }

    /** The options, with every column that this design's request ports carry. */
    public ReadOptions withColumns(ReadOptions options) {
        return bill().withRequestColumns(
                        organisation.needsSizes(geometry) ? options.withSizes() : options, policy.label());
    }

    public Hardware withAddressBits(int bits) {
        return new Hardware(policy, geometry.withAddressBits(bits), writePolicy, organisation, timing);
    }
}
