package dev.tagline.report;

import dev.tagline.common.Quantities;
import dev.tagline.trace.Masters;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The options that can change a count, other than those of the released columns. A line here makes an option a column
 * of every result, gives it its default in an older CSV, stores it in sweeps, and keeps rows apart in a report.
 *
 * <p>The option is the constant's name with hyphens, and the column its name in lower case.
 */
public enum OptionColumn {
    /** The option is {@code --master}, but the released column of that name is the row's own master. */
    ONLY_MASTERS(Topic.RUN, Form.MASTERS, "all"),
    WARMUP(Topic.RUN, Form.WHOLE, "0"),
    LIMIT(Topic.RUN, Form.WHOLE, ""),
    KINDS(Topic.RUN, Form.WORD, "data"),
    NO_SPLIT(Topic.RUN, Form.FLAG, "0"),
    SKIP_BAD(Topic.FILE, Form.FLAG, "0"),
    INPUT_FORMAT(Topic.FILE, Form.WORD, ""),
    COLUMNS(Topic.FILE, Form.WORD, ""),
    RADIX(Topic.FILE, Form.WHOLE, ""),
    OPS(Topic.FILE, Form.LIST, ""),
    /** The option is {@code --interval}, but the column of that name numbers the intervals. */
    INTERVAL_LENGTH(Topic.RUN, Form.WHOLE, ""),
    SECTOR(Topic.CACHE, Form.BYTES, ""),
    WRITE_FETCH(Topic.CACHE, Form.WORD, "always"),
    INDEX(Topic.CACHE, Form.WORD, "modulo"),
    CLASSIFY(Topic.CACHE, Form.FLAG, "0"),
    PREFETCH(Topic.CACHE, Form.WORD, "none"),
    PREFETCH_DISTANCE(Topic.CACHE, Form.WHOLE, "1"),
    L1(Topic.CACHE, Form.LEVEL, ""),
    L1I(Topic.CACHE, Form.LEVEL, ""),
    L1D(Topic.CACHE, Form.LEVEL, ""),
    L2(Topic.CACHE, Form.LEVEL, ""),
    MSHRS(Topic.TIMING, Form.WHOLE, "16"),
    WRITEBACK_BUFFER(Topic.TIMING, Form.WHOLE, "8"),
    MEMORY_LATENCY(Topic.TIMING, Form.WHOLE, "100"),
    MEMORY_INTERVAL(Topic.TIMING, Form.WHOLE, "4"),
    TAG_LATENCY(Topic.TIMING, Form.WHOLE, "1"),
    DATA_LATENCY(Topic.TIMING, Form.WHOLE, "1"),
    VICTIM_IN_FLIGHT(Topic.TIMING, Form.WORD, "stall"),
    ARRIVAL(Topic.TIMING, Form.WORD, "saturate"),
    CYCLES_PER_TICK(Topic.TIMING, Form.DECIMAL, "1"),
    BACK_PRESSURE(Topic.TIMING, Form.WHOLE, "0"),
    SEED(Topic.TIMING, Form.WHOLE, "1");

    /** What an option describes. */
    public enum Topic {
        /** How one file is read. Traces that were read differently still share a table. */
        FILE,
        /** Which accesses count. */
        RUN,
        /** The caches. In a sweep it can be a list. */
        CACHE,
        /** The pipeline. Only a clocked result has the column, and in a sweep it can be a list. */
        TIMING
    }

    /** How a value is written. Each has one spelling in a cell, so that {@code 1K} and {@code 1024} are one result. */
    public enum Form {
        FLAG,
        WHOLE,
        BYTES,
        DECIMAL,
        WORD,
        /** Kept as it was typed. The option may be repeated. */
        LIST,
        MASTERS,
        LEVEL
    }

    private static final List<String> USUAL_LEVEL_KEYS = List.of("ways=8", "line=64", "policy=lru");

    private static final List<OptionColumn> ALL = List.of(values());
    private static final Map<OptionColumn, Object> DEFAULTS = new EnumMap<>(OptionColumn.class);

    static {
        ALL.forEach(option -> DEFAULTS.put(option, option.cell(option.fallback)));
    }

    private final Topic topic;
    private final Form form;
    private final String fallback;
    private final String column = name().toLowerCase(Locale.ROOT);

    /** An empty default is an empty cell. */
    OptionColumn(Topic topic, Form form, String fallback) {
        this.topic = topic;
        this.form = form;
        this.fallback = fallback;
    }

    public String column() {
        return column;
    }

    /** The option's name, without its dashes. */
    public String option() {
        return switch (this) {
            case ONLY_MASTERS -> "master";
            case INTERVAL_LENGTH -> "interval";
            default -> column.replace('_', '-');
        };
    }

    public Topic topic() {
        return topic;
    }

    public Form form() {
        return form;
    }

    /** The cell for a value from a command line or a CSV. A flag's value is 1 or 0. */
    public Object cell(String value) {
        String text = value.strip();
        if (text.isEmpty()) {
            return Records.NONE;
        }
        String what = "--" + option();
        return switch (form) {
            case FLAG -> Quantities.parseWhole(what, text, 0, 1);
            case WHOLE -> Quantities.parseWhole(what, text, 0, Long.MAX_VALUE);
            case BYTES -> Quantities.parseBytes(what, text);
            case DECIMAL -> decimal(Quantities.parseDecimal(what, text.replace(',', '.'), 0, 1e18));
            case LEVEL -> level(what, text);
            case WORD -> text.toLowerCase(Locale.ROOT).replace(" ", "");
            case LIST -> text;
            case MASTERS -> masters(text);
        };
    }

    /** Gives each option that a row's cells lack, or leave empty, its default. New columns go last, in this order. */
    static void complete(Map<String, Object> cells, Map<OptionColumn, Object> given) {
        Map<String, Object> chosen = new HashMap<>();
        given.forEach((option, cell) -> chosen.put(option.column, cell));
        Function<String, Object> cellOf =
                column -> chosen.getOrDefault(column, cells.getOrDefault(column, Records.NONE));
        boolean isClocked = cellOf.apply("cycles") != Records.NONE;
        for (OptionColumn option : ALL) {
            if (isClocked || option.topic != Topic.TIMING) {
                Object cell = cellOf.apply(option.column);
                cells.put(option.column, cell == Records.NONE ? option.defaultIn(cellOf) : cell);
            }
        }
    }

    /** Those of the given options of these topics that are not at their defaults, as a command line has them. */
    public static String spelled(Map<OptionColumn, Object> given, long lineBytes, Topic... topics) {
        Map<String, Object> cells = new HashMap<>(Map.of("line", lineBytes));
        given.forEach((option, cell) -> cells.put(option.column, cell));
        return spelled(column -> cells.getOrDefault(column, Records.NONE), topics);
    }

    /** The options of these topics that are not at their defaults, as a command line has them. */
    static String spelled(Function<String, Object> cellOf, Topic... topics) {
        List<Topic> wanted = List.of(topics);
        StringJoiner words = new StringJoiner(" ");
        for (OptionColumn option : ALL) {
            Object cell = cellOf.apply(option.column);
            if (cell != Records.NONE && wanted.contains(option.topic) && !cell.equals(option.defaultIn(cellOf))) {
                words.add("--" + option.option() + (option.form == Form.FLAG ? "" : " " + Records.spelled(cell)));
            }
        }
        return words.toString();
    }

    /** Two defaults depend on other columns. */
    private Object defaultIn(Function<String, Object> cellOf) {
        if (this == SECTOR) {
            return cellOf.apply("line") instanceof Number line ? (Object) line.longValue() : Records.NONE;
        }
        if (this == KINDS && (cellOf.apply(L1.column) != Records.NONE || cellOf.apply(L1I.column) != Records.NONE)) {
            return "all";
        }
        return DEFAULTS.getOrDefault(this, Records.NONE);
    }

    private static Object decimal(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return exact.scale() <= 0 ? (Object) exact.longValue() : exact;
    }

    /** The size with its suffix, then in alphabetical order the keys that are not at their defaults. */
    private static String level(String what, String text) {
        List<String> items = List.of(
                text.toLowerCase(Locale.ROOT).replace(" ", "").replace('_', '-').split(",", -1));
        long size = Quantities.parseBytes(what, items.get(0));
        int power = Math.min(Long.numberOfTrailingZeros(size) / 10, 3);
        StringJoiner spelled = new StringJoiner(",")
                .add((size >> (10 * power)) + List.of("", "K", "M", "G").get(power));
        items.stream()
                .skip(1)
                .filter(key -> !USUAL_LEVEL_KEYS.contains(key))
                .sorted()
                .forEach(spelled::add);
        return spelled.toString();
    }

    private static String masters(String list) {
        SortedSet<Integer> ids = new TreeSet<>();
        for (String word : list.split(",", -1)) {
            if (word.strip().equalsIgnoreCase("all")) {
                return "all";
            }
            ids.addAll(Masters.named(word.strip()));
        }
        if (ids.equals(Masters.GPU) || ids.equals(Masters.CPU)) {
            return ids.equals(Masters.GPU) ? "gpu" : "cpu";
        }
        return ids.stream().map(Masters::name).collect(Collectors.joining(","));
    }
}
