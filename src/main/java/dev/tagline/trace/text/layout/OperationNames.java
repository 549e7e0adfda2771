package dev.tagline.trace.text.layout;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.trace.text.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a user says that a file calls its operations: the value of --ops. */
public final class OperationNames {
    private static final int MOST = 64;
    private static final List<String> KINDS = List.of("read", "write", "fetch", "skip");
    private static final List<Integer> MEANINGS =
            List.of(Operations.READ, Operations.WRITE, Operations.FETCH, Operations.SKIP);

    /** By the word in lower case. */
    private final Map<String, Integer> meanings = new TreeMap<>();

    public OperationNames(String value) {
        for (String pair : value.split(",", -1)) {
            int equals = pair.indexOf('=');
            int kind =
                    KINDS.indexOf(pair.substring(0, Math.max(0, equals)).strip().toLowerCase(Locale.ROOT));
            String word = pair.substring(equals + 1).strip();
            if (kind < 0 || word.isEmpty()) {
                throw new BadInputException("--ops takes KIND=WORD, where KIND is read, write, fetch or skip, as in"
                        + " read=0,write=1; not " + Text.quoted(pair));
            }
            Integer earlier = meanings.put(Operations.folded(word), MEANINGS.get(kind));
            if (earlier != null && !earlier.equals(MEANINGS.get(kind))) {
                throw new BadInputException(
                        "--ops gives " + Text.quoted(word) + " two meanings; letter case is ignored");
            }
        }
        if (meanings.size() > MOST) {
            throw new BadInputException("--ops takes at most " + MOST + " words, not " + meanings.size());
        }
    }

    /** Whether it names both reads and writes, and so is all of the file's words, not an addition to a format's. */
    public boolean isComplete() {
        return meanings.containsValue(Operations.READ) && meanings.containsValue(Operations.WRITE);
    }

    /** The words of a file in a format that has its own. */
    public Operations over(Operations usual) {
        Operations all = isComplete() ? Operations.NONE : usual;
        for (Map.Entry<String, Integer> entry : meanings.entrySet()) {
            all = all.with(entry.getValue(), entry.getKey());
        }
        return all;
    }

    /** As --ops spells it, in a fixed order. */
    @Override
    public String toString() {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<String, Integer> entry : meanings.entrySet()) {
            pairs.add(KINDS.get(MEANINGS.indexOf(entry.getValue())) + "=" + entry.getKey());
        }
        return String.join(",", pairs);
    }
}
