package dev.tagline.cli.options;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.levels.Front;
import dev.tagline.report.OptionColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns options that are lists into one set of arguments for each combination of their values. */
final class Combinations {
    private static final String NO_LEVEL = "none";

    /** A value of one option that leaves another without effect. */
    private record Idling(String option, String value, String idle) {}

    private static final List<Idling> IDLINGS = List.of(
            new Idling("prefetch", "none", "prefetch-distance"),
            new Idling("arrival", "saturate", "cycles-per-tick"),
            new Idling("back-pressure", "0", "seed"));

    private final Arguments given;
    private final Map<String, List<String>> valuesOf = new LinkedHashMap<>();

    /** Those of the cache's and the pipeline's options that were given. */
    Combinations(Arguments given) {
        this.given = given;
        for (OptionColumn column : OptionColumn.values()) {
            String name = column.option();
            boolean varies = column.topic() == OptionColumn.Topic.CACHE || column.topic() == OptionColumn.Topic.TIMING;
            if (varies && given.has(name) && column.form() != OptionColumn.Form.FLAG) {
                valuesOf.put(name, column.form() == OptionColumn.Form.LEVEL ? levels(name) : given.list(name, ""));
            }
        }
    }

    double count() {
        return valuesOf.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }

    /** Each combination as the options and values that it picks, with the last option changing fastest. */
    List<Map<String, String>> picks() {
        List<Map<String, String>> picks = List.of(Map.of());
        for (Map.Entry<String, List<String>> option : valuesOf.entrySet()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> start : picks) {
                for (String value : option.getValue()) {
                    Map<String, String> pick = new LinkedHashMap<>(start);
                    pick.put(option.getKey(), value);
                    longer.add(pick);
                }
            }
            picks = longer;
        }
        return picks;
    }

    /** The arguments of one combination. In {@code --prefetch none,miss}, a distance goes only with the second. */
    Arguments arguments(Map<String, String> pick) {
        Arguments one = given;
        for (Map.Entry<String, String> option : pick.entrySet()) {
            boolean isAbsent =
                    Front.NAMES.contains(option.getKey()) && option.getValue().equalsIgnoreCase(NO_LEVEL);
            one = isAbsent ? one.with(option.getKey()) : one.with(option.getKey(), option.getValue());
        }
        for (Idling idling : IDLINGS) {
            boolean isList = valuesOf.getOrDefault(idling.option, List.of()).size() > 1;
            if (isList && idling.value.equalsIgnoreCase(pick.get(idling.option))) {
                one = one.with(idling.idle);
            }
        }
        return one;
    }

    /** A level's keys are parted by commas, so a list of levels repeats the option, unless it has only sizes. */
    private List<String> levels(String name) {
        List<String> levels = new ArrayList<>();
        for (String text : given.all(name)) {
            List<String> items =
                    Stream.of(text.split(",", -1)).map(String::strip).toList();
            long sizes = items.stream()
                    .filter(item -> item.matches("(?i)[0-9].*|" + NO_LEVEL))
                    .count();
            if (sizes > 1 && sizes < items.size()) {
                throw new BadInputException("--" + name + " " + Text.quoted(text)
                        + " mixes a list with keys; repeat the option for each level, as in --" + name
                        + " 16K,ways=4 --" + name + " 32K,ways=8");
            }
            levels.addAll(sizes > 1 ? items : List.of(text));
        }
        return levels;
    }
}
