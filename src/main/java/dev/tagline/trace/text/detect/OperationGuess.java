package dev.tagline.trace.text.detect;

import dev.tagline.common.Text;
import dev.tagline.trace.text.Cells;
import dev.tagline.trace.text.Numbers;
import dev.tagline.trace.text.Operations;
import dev.tagline.trace.text.layout.ColumnOrder;
import dev.tagline.trace.text.layout.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column whose few words may be a tool's own names for operations. It serves only to suggest a value of --ops. */
final class OperationGuess {
    private static final int MOST_WORDS = 8;
    private static final int LONGEST_WORD = 24;
    private static final List<String> READS = List.of("read", "load", "get", "rd", "ld");
    private static final List<String> WRITES = List.of("write", "store", "put", "set", "wr", "wb", "st");

    final int column;

    /** Each word as it was first spelled, by the word in lower case. */
    private final Map<String, String> words = new LinkedHashMap<>();

    private int records;
    private int suggestive;

    private OperationGuess(int column) {
        this.column = column;
    }

    /** The likeliest such column in the lines from one on, if there is any. */
    static @Nullable OperationGuess in(SampleLines lines, int from, Header header) {
        List<OperationGuess> guesses = new ArrayList<>();
        int records = 0;
        for (int index = from; index < lines.count(SampleLines.MANY); index++) {
            Cells cells = lines.cells(index);
            if (!Header.hasNumber(cells)) {
                continue;
            }
            records++;
            for (int column = 0, count = cells.count(); column < count; column++) {
                if (column == guesses.size()) {
                    guesses.add(new OperationGuess(column));
                }
                guesses.get(column).add(cells, header.roleAt(column) == Role.OP);
            }
        }
        OperationGuess best = null;
        for (OperationGuess guess : guesses) {
            boolean possible = 10 * guess.records >= 9 * records && guess.words.size() <= MOST_WORDS;
            boolean headed = header.roleAt(guess.column) == Role.OP;
            if (possible && (guess.isSuggestive() || headed || guess.words.size() > 1)) {
                best = best == null || (guess.suggestive > best.suggestive) || (headed && !best.isSuggestive())
                        ? guess
                        : best;
            }
        }
        return best;
    }

    private void add(Cells cells, boolean headed) {
        if (cells.has(column) && cells.length(column) <= LONGEST_WORD && words.size() <= MOST_WORDS) {
            if (headed || isWord(cells)) {
                String word = cells.text(column);
                words.putIfAbsent(Operations.folded(word), word);
                records++;
                suggestive += kindOf(Operations.folded(word)) == null ? 0 : 1;
            }
        }
    }

    /** A lone letter is a word, though it may be a hex digit too. */
    private boolean isWord(Cells cells) {
        return cells.length(column) == 1
                ? !Character.isDigit(cells.byteAt(column, 0))
                : !Numbers.isHex(cells, column) && !Numbers.isFraction(cells, column);
    }

    /** Whether most of its words sound like reads and writes. */
    boolean isSuggestive() {
        return 2 * suggestive > records;
    }

    /** Whether the words only repeat what Dinero's labels in another column say. */
    boolean followsLabels(SampleLines lines, int from, int labelColumn) {
        boolean agree = labelColumn != ColumnOrder.ABSENT;
        for (int index = from; agree && index < lines.count(SampleLines.MANY); index++) {
            Cells cells = lines.cells(index);
            String kind = kindOf(Operations.folded(cells.text(column)));
            String label = cells.text(labelColumn);
            agree = kind == null || label.equals("2") || kind.equals("write") == label.equals("1");
        }
        return agree;
    }

    /** Whether every word is a plain trace's, and so needs no --ops. */
    boolean isPlain() {
        return List.of("r", "read", "ld", "load", "w", "write", "st", "store", "ifetch")
                .containsAll(words.keySet());
    }

    /** The option that would name these words, with a guess at what each means. */
    String option() {
        List<String> pairs = new ArrayList<>();
        List<String> unused = new ArrayList<>(List.of("read", "write"));
        for (String word : words.keySet()) {
            unused.remove(kindOf(word));
        }
        for (Map.Entry<String, String> word : words.entrySet()) {
            String kind = kindOf(word.getKey());
            kind = kind != null ? kind : unused.isEmpty() ? "skip" : unused.remove(0);
            pairs.add(kind + "=" + Text.escaped(word.getValue()));
        }
        return "--ops " + String.join(",", pairs);
    }

    private static @Nullable String kindOf(String word) {
        if ((word.contains("fetch") && !word.contains("prefetch")) || word.equals("i")) {
            return "fetch";
        }
        if (word.equals("r") || word.equals("l") || hasPart(word, READS)) {
            return "read";
        }
        return word.equals("w") || word.equals("s") || hasPart(word, WRITES) ? "write" : null;
    }

    /** A part of two letters counts only as the word's end after a mark, as in P_MEM_RD, or as all of it. */
    private static boolean hasPart(String word, List<String> parts) {
        for (String part : parts) {
            if (part.length() > 3 ? word.contains(part) : word.equals(part) || word.endsWith("_" + part)) {
                return true;
            }
        }
        return false;
    }
}
