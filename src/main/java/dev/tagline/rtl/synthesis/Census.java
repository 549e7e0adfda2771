package dev.tagline.rtl.synthesis;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What Yosys counts in a flattened design, from {@code stat -json}.
 *
 * @param cells how many there are of each type; the type of a cell that is a word wide ends in its width
 * @param area null unless Yosys had a cell library, and is newer than 0.23
 */
record Census(
        Map<String, Long> cells, long memoryBits, @Nullable BigDecimal area) {
    /** Selects, in the flattened cache, the RAM of the policy's rows and any tables of its own. */
    static final String POLICY_MEMORIES = "m:policy_ram.* m:policy.*";

    /** The command that writes a census. The arguments go to {@code stat}. */
    static String command(String file, String arguments) {
        return "tee -q -o " + file + " stat -json -width " + arguments;
    }

    /** Reads no further than the first module, since what Yosys 0.23 writes after a partial selection is not JSON. */
    static Census read(Path file) throws IOException {
        String text = Files.readString(file);
        try (JsonReader json = new JsonReader(new StringReader(text.substring(Math.max(0, text.indexOf('{')))))) {
            json.setStrictness(Strictness.LENIENT);
            json.beginObject();
            while (!json.nextName().equals("modules")) {
                json.skipValue();
            }
            json.beginObject();
            if (!json.hasNext()) {
                return new Census(Map.of(), 0, null);
            }
            json.skipValue(); // Only the name.
            return readModule(json);
        }
    }

    private static Census readModule(JsonReader json) throws IOException {
        Map<String, Long> cells = new TreeMap<>();
        long memoryBits = 0;
        BigDecimal area = null;
        for (json.beginObject(); json.hasNext(); ) {
            switch (json.nextName()) {
                case "num_memory_bits" -> memoryBits = json.nextLong();
                case "area" -> area = new BigDecimal(json.nextString());
                case "num_cells_by_type" -> {
                    for (json.beginObject(); json.hasNext(); ) {
                        cells.put(json.nextName(), json.nextLong());
                    }
                    json.endObject();
                }
                default -> json.skipValue();
            }
        }
        // Newer versions leave one of these where each flattened module was. It is a note, not a gate.
        cells.remove("$scopeinfo");
        return new Census(cells, memoryBits, area);
    }

    long count(Predicate<String> ofType) {
        return cells.entrySet().stream()
                .filter(cell -> ofType.test(cell.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** The bits in flip-flops, before they have been mapped to a library or a device. */
    long flipFlops() {
        long bits = 0;
        for (Map.Entry<String, Long> cell : cells.entrySet()) {
            String type = cell.getKey().toLowerCase(Locale.ROOT);
            if (type.matches("\\$\\w*ff\\w*_\\d+")) {
                bits += cell.getValue() * Long.parseLong(type.substring(type.lastIndexOf('_') + 1));
            }
        }
        return bits;
    }
}
