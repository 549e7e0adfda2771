package dev.tagline.rtl.cosim;

import dev.tagline.pipeline.Stall;
import dev.tagline.rtl.SourceLines;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run reached in the Verilog, by Verilator's counts.
 *
 * @param lines the blocks and branches; one counts as reached if any instance of its module reached it
 * @param toggles the bits that changed
 * @param missedLines where each block or branch that was not reached is, and its text
 * @param hazards how often each {@code cover} statement held, by its name
 * @param stalls the cycles that were stalled for each cause
 */
public record Coverage(
        Reach lines, Reach toggles, List<String> missedLines, Map<String, Long> hazards, Map<Stall, Long> stalls) {
    /** How many of some points were reached. */
    public record Reach(long reached, long all) {
        static Reach of(Map<?, Long> counts) {
            return new Reach(counts.values().stream().filter(count -> count > 0).count(), counts.size());
        }
    }

    private record Branch(String file, int line, String column, String side) {}

    /** Each point is a line {@code C 'FIELDS' COUNT}, where a field is a byte 1, its key, a byte 2 and its value. */
    static Coverage read(Path file, SourceLines sources, Map<Stall, Long> stalls) throws IOException {
        Map<Branch, Long> lines = new LinkedHashMap<>();
        Map<String, Long> toggles = new HashMap<>();
        Map<String, Long> hazards = new TreeMap<>();
        for (String point : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            if (!point.startsWith("C '")) {
                continue;
            }
            int end = point.lastIndexOf("' ");
            long count = Long.parseLong(point.substring(end + 2));
            String fields = point.substring(0, end) + '\1';
            String page = field(fields, "page");
            if (page.startsWith("v_toggle")) {
                toggles.merge(fields, count, Long::sum);
            } else if (page.startsWith("v_user")) {
                hazards.merge(field(fields, "o"), count, Long::sum);
            } else {
                int line = Integer.parseInt(field(fields, "l"));
                Branch branch = new Branch(field(fields, "f"), line, field(fields, "n"), field(fields, "o"));
                lines.merge(branch, count, Long::sum);
            }
        }
        List<String> missed = lines.entrySet().stream()
                .filter(branch -> branch.getValue() == 0)
                .map(Map.Entry::getKey)
                .map(branch -> sources.quote(branch.file(), branch.line(), " (" + branch.side() + ")"))
                .toList();
        return new Coverage(Reach.of(lines), Reach.of(toggles), missed, hazards, stalls);
    }

    private static String field(String fields, String key) {
        int at = fields.indexOf('\1' + key + '\2');
        return at < 0 ? "" : fields.substring(at + key.length() + 2, fields.indexOf('\1', at + 1));
    }
}
