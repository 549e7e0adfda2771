package dev.tagline.catalogue;

import dev.tagline.cache.PolicyType;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The policies that can be named: the built-in ones, plug-ins, and the bound. */
public final class Catalogue {
    /** The preset of a command that is given no policy. */
    public static final String DEFAULT = "default";

    /** The preset of every policy. */
    public static final String ALL = "all";

    private static final Map<String, String> PRESETS = Map.of(
            DEFAULT,
            "rand,lru,lfu,srrip,srrip-fp,brrip,drrip,lirs",
            "course",
            "rand:rng=libc,lru,lfu:bits=32,srrip,srrip-fp,brrip:rng=libc,drrip:rng=libc:psel=32,lirs:ghosts=1024");
    private static final Map<String, String> ALIASES = Map.of("fru", "lfu", "lfu*", "lfu-star");

    private final Map<String, PolicyType> types = new LinkedHashMap<>();

    /** A plug-in shadows a built-in policy of its name, so that a new built-in one never stops a plug-in from loading. */
    public Catalogue(List<PolicyType> plugins) {
        for (PolicyType type : BuiltIn.all()) {
            types.put(type.name(), type);
        }
        PolicyType bound = new Bound();
        for (PolicyType plugin : plugins) {
            String name = plugin.name();
            if (name == null || !name.matches("[a-z0-9][a-z0-9-]*")) {
                throw new BadInputException("a plug-in's name has lower-case letters, digits and hyphens, unlike "
                        + Text.quoted(String.valueOf(name)));
            }
            boolean reserved = PRESETS.containsKey(name) || ALIASES.containsKey(name) || name.equals(ALL);
            PolicyType shadowed = types.put(name, plugin);
            if (reserved || name.equals(bound.name()) || (shadowed != null && !(shadowed instanceof BuiltIn))) {
                throw new BadInputException("a plug-in is named " + name + ", and that name is taken");
            }
        }
        types.put(bound.name(), bound);
    }

    public static Catalogue builtIn() {
        return new Catalogue(List.of());
    }

    /** Reads one {@code name[:key=value]...}. */
    public PolicySpec parse(String text) {
        return parse(text, false);
    }

    /** Reads policies, with any ranges and alternatives, and presets, in the order given. */
    public List<PolicySpec> parseList(List<String> items) {
        List<PolicySpec> specs = new ArrayList<>();
        for (String item : items) {
            String word = PolicySpec.normalised(item);
            String preset = word.equals(ALL) ? String.join(",", types.keySet()) : PRESETS.get(word);
            for (String text : preset == null ? Alternatives.of(item) : List.of(preset.split(",", -1))) {
                specs.add(parse(text, preset != null));
            }
            Alternatives.refuseTooMany(specs.size(), item);
        }
        return specs;
    }

    private PolicySpec parse(String text, boolean optional) {
        String[] parts = text.split(":", -1);
        String name = PolicySpec.normalised(parts[0]);
        PolicyType type = types.get(ALIASES.getOrDefault(name, name));
        if (type == null) {
            throw new BadInputException("unknown policy " + Text.quoted(parts[0]) + "; the policies are "
                    + String.join(", ", types.keySet()) + ", and the presets are default, course and all");
        }
        Map<String, String> given = new LinkedHashMap<>();
        for (int i = 1; i < parts.length; i++) {
            int equals = parts[i].indexOf('=');
            if (equals < 1) {
                throw new BadInputException(
                        "policy " + Text.quoted(text) + ": expected key=value, not " + Text.quoted(parts[i]));
            }
            String key = PolicySpec.normalised(parts[i].substring(0, equals));
            if (given.put(key, parts[i].substring(equals + 1).strip().toLowerCase(Locale.ROOT)) != null) {
                throw new BadInputException(
                        "policy " + Text.quoted(text) + ": " + Text.quoted(key) + " is given twice");
            }
        }
        return new PolicySpec(type, given, optional);
    }
}
