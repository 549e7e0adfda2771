package dev.tagline.rtl;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.catalogue.Setting;
import dev.tagline.circuit.Lfsr;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Turns a policy and a geometry into the parameters of the Verilog module {@code tagline_policy}. */
public final class PolicyParameters {
    private PolicyParameters() {}

    /**
     * POLICY, SETS, WAYS, TAG_BITS, LINE_BYTES and the policy's own keys, each with a Verilog literal as its value. Refuses what has
     * no Verilog.
     */
    public static Map<String, String> of(PolicySpec policy, Geometry geometry) {
        check(geometry);
        if (policy.isBound()) {
            throw policy.refusal("it reads the future, so it has no Verilog");
        }
        if (policy.isPlugin()) {
            throw policy.refusal("a plug-in has no Verilog");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("POLICY", '"' + policy.name() + '"');
        parameters.put("SETS", Integer.toString(geometry.sets()));
        parameters.put("WAYS", Integer.toString(geometry.ways()));
        parameters.put("TAG_BITS", Integer.toString(geometry.tagBits()));
        parameters.put("LINE_BYTES", Integer.toString(geometry.lineBytes()));
        long seed = 0;
        for (Setting key : policy.settings(geometry)) {
            String value = key.value();
            switch (key.key()) {
                case "rng" -> requireLfsr(policy, value);
                case "seed" -> seed = Long.parseLong(value);
                case "skip" -> parameters.put("SEED", word(Lfsr.start((int) seed, Long.parseLong(value))));
                case "limit" -> parameters.put("LIMIT", word(Integer.parseUnsignedInt(value)));
                default -> parameters.put(key.key().toUpperCase(Locale.ROOT).replace('-', '_'), literal(value));
            }
        }
        return parameters;
    }

    /** How long the walk after reset takes: {@code TAGLINE_POLICY_CLEAR_ROWS} in the Verilog. */
    public static int clearingCycles(PolicySpec policy, Geometry geometry) {
        int cycles = geometry.sets();
        for (Setting key : policy.settings(geometry)) {
            if (key.key().equals("signature")) {
                cycles = Math.max(cycles, 1 << Integer.parseInt(key.value()));
            } else if (key.key().equals("sampled")) {
                int sampledSets = Math.min(geometry.sets(), 1 << Integer.parseInt(key.value()));
                cycles = Math.max(cycles, sampledSets * geometry.ways());
            }
        }
        return cycles;
    }

    /** Refuses a geometry that has no Verilog, whatever the policy. */
    public static void check(Geometry geometry) {
        if (!geometry.hasPowerOfTwoSets()) {
            throw new BadInputException(
                    "the Verilog needs a power of two of sets, and this cache has " + Text.count(geometry.sets()));
        }
    }

    private static void requireLfsr(PolicySpec policy, String generator) {
        if (!generator.equals("lfsr")) {
            throw policy.refusal("rng=" + generator + " has no Verilog; use rng=lfsr");
        }
    }

    /** A flag becomes 0 or 1, and any other word a string. */
    private static String literal(String value) {
        return switch (value) {
            case "false" -> "0";
            case "true" -> "1";
            default -> Character.isLetter(value.charAt(0)) ? '"' + value + '"' : value;
        };
    }

    /** Sized, because a bare Verilog number is signed and may not reach 2^31. */
    private static String word(int unsigned) {
        return "32'd" + Integer.toUnsignedString(unsigned);
    }
}
