package dev.tagline.rtl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Quotes lines of Verilog for people. A line of a {@link Bundle} is named by the file of {@code hw/} that it came from. */
public final class SourceLines {
    private final Map<String, List<String>> files = new HashMap<>();

    /** Takes the text of each file, by its name. */
    public SourceLines(Map<String, String> texts) {
        texts.forEach((name, text) -> files.put(name, text.lines().toList()));
    }

    /** Such as {@code tagline_ram.sv:27 (else): if (read_i) ...}, with " (else)" as the remark. Lines count from 1. */
    public String quote(String file, int line, String remark) {
        List<String> lines = files.getOrDefault(file.substring(file.lastIndexOf('/') + 1), List.of());
        if (line < 1 || line > lines.size()) {
            return file + ":" + line + remark;
        }
        String place = file + ":" + line;
        for (int above = 1; above < line; above++) {
            if (lines.get(above - 1).startsWith(Bundle.FILE_MARK)) {
                place = lines.get(above - 1).substring(Bundle.FILE_MARK.length()) + ":" + (line - above);
            }
        }
        return place + remark + ": " + lines.get(line - 1).strip();
    }
}
