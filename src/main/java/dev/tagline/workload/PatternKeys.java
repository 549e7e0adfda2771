package dev.tagline.workload;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One pattern as it was written, {@code name[:key=value]...}. A key that it leaves out falls back to the option. */
final class PatternKeys {
    private final PatternKind kind;
    private final Map<String, List<String>> keys;
    private final Map<String, List<String>> options;

    private PatternKeys(PatternKind kind, Map<String, List<String>> keys, Map<String, List<String>> options) {
        this.kind = kind;
        this.keys = keys;
        this.options = options;
    }

    static PatternKeys parse(String text, Map<String, List<String>> options) {
        // A colon before a digit belongs to a value: partition=0.8:200.
        String[] words = text.strip().toLowerCase(Locale.ROOT).split(":(?![0-9])", -1);
        PatternKind kind = PatternKind.named(words[0]);
        Map<String, List<String>> keys = new HashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] halves = words[i].split("=", 2);
            if (halves.length < 2 || !kind.keys().contains(halves[0])) {
                throw new BadInputException(kind + " takes KEY=VALUE with the keys " + String.join(", ", kind.keys())
                        + ", not " + Text.quoted(words[i]));
            }
            keys.computeIfAbsent(halves[0], key -> new ArrayList<>()).add(halves[1]);
        }
        return new PatternKeys(kind, keys, options);
    }

    PatternKind kind() {
        return kind;
    }

    boolean hasKey(String name) {
        return keys.containsKey(name);
    }

    boolean has(String name) {
        return !all(name).isEmpty();
    }

    List<String> all(String name) {
        return (hasKey(name) ? keys : options).getOrDefault(name, List.of());
    }

    long whole(String name, long fallback, long least, long most) {
        return has(name) ? Quantities.parseWhole(spelled(name), last(name), least, most) : fallback;
    }

    double decimal(String name, double fallback, double least, double most) {
        return has(name) ? Quantities.parseDecimal(spelled(name), last(name), least, most) : fallback;
    }

    private String last(String name) {
        List<String> values = all(name);
        return values.get(values.size() - 1);
    }

    private String spelled(String name) {
        return hasKey(name) ? kind + ":" + name : "--" + name;
    }
}
