package dev.tagline.rtl.synthesis;

import dev.tagline.rtl.tool.Tool;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The slowest path in all the logic between the outputs of the tag and policy RAMs and their inputs: forwarding, the tag
 * comparison, the policy, the search of the MSHRs and the stall.
 *
 * @param from the register or port at which it starts, by its name in the Verilog
 * @param to where it ends
 */
public record CachePath(BigDecimal nanos, String from, String to) {
    private static final String NETLIST = "logic.blif";
    private static final Pattern START = Pattern.compile("Start-point = pi(\\d+)");
    private static final Pattern END = Pattern.compile("End-point = po(\\d+)");

    /** Makes the RAMs' pins the only outputs, so that what cannot reach them, the data path above all, is dropped. */
    private static final List<String> CUT = List.of(
            "blackbox *tagline_ram* *tagline_table_ram*",
            "proc",
            "flatten",
            "delete -output tagline_cache/o:*",
            "expose -evert c:tag_ram c:policy_ram c:policy.* %u %u t:*tagline_*ram* %i",
            "opt_clean",
            "synth -noabc -run coarse:fine",
            "memory_map",
            "dffunmap",
            "techmap",
            "opt_clean",
            "write_blif -noalias " + NETLIST);

    /** The folder of {@code cache} must hold the cell library. */
    static CachePath of(Yosys cache) throws IOException {
        cache.run(CUT);
        String steps = String.join(
                ";", "read_lib -w " + Library.FILE, "read_blif " + NETLIST, "comb", Abc.MAP, Abc.SIZE, "stime -p");
        String log = Tool.ABC.run(cache.folder(), List.of("-s", "-c", steps));

        // ABC numbers the ends of paths: first the ports, and then the flip-flops.
        List<String> starts = new ArrayList<>();
        List<String> ends = new ArrayList<>();
        for (String line : Files.readAllLines(cache.folder().resolve(NETLIST))) {
            List<String> words = List.of(line.split(" ", -1));
            switch (words.get(0)) {
                case ".inputs" -> starts.addAll(words.subList(1, words.size()));
                case ".outputs" -> ends.addAll(words.subList(1, words.size()));
                case ".latch" -> {
                    starts.add(words.get(2));
                    ends.add(words.get(2));
                }
                default -> {}
            }
        }
        return new CachePath(Abc.nanos(log), name(starts, START, log), name(ends, END, log));
    }

    /** Without the numbers of its row and bit, or the names of generate blocks. */
    private static String name(List<String> pins, Pattern number, String log) throws IOException {
        return pins.get(Integer.parseInt(Abc.last(number, log)))
                .replaceAll("\\[\\d+]|\\b(g_|genblk)\\w+(\\[\\d+])?\\.", "");
    }
}
