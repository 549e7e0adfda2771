package dev.tagline.trace.text;

import dev.tagline.common.Text;
import dev.tagline.trace.input.BadTrace;
import dev.tagline.trace.input.Window;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A file's operation words, in either letter case, and what each means. Immutable. */
public final class Operations {
    // The lowest bit says whether the operation writes.
    public static final int READ = 0;
    public static final int WRITE = 1;
    public static final int FETCH = 2;
    /** A read and then a write. */
    public static final int MODIFY = 3;

    public static final int COPY_BACK = 4;
    public static final int INVALIDATE = 5;
    /** A record that is counted, and gives no access. */
    public static final int SKIP = 6;

    public static final int UNKNOWN = 7;

    public static final Operations NONE = new Operations(new Spelled[0]);

    /** How the refusal of a word that is not known starts. */
    static final String UNKNOWN_WORD = "unknown operation ";

    /** Twice as many slots as there can be words, so that most searches end at their first. */
    private static final int SLOT_BITS = 8;

    private static final long SCATTER = 0x94D049BB133111EBL;

    private static final class Spelled {
        final String spelling;
        final byte[] folded;
        final int operation;

        Spelled(String spelling, int operation) {
            this.spelling = spelling;
            this.folded = folded(spelling).getBytes(StandardCharsets.UTF_8);
            this.operation = operation;
        }
    }

    private final Spelled[] words;
    /** Each slot has an index into the words, plus 1; or 0. */
    private final byte[] slots = new byte[1 << SLOT_BITS];

    private final long[] keys = new long[1 << SLOT_BITS];

    private Operations(Spelled[] words) {
        this.words = words;
        for (int index = 0; index < words.length; index++) {
            byte[] folded = words[index].folded;
            long start = 0;
            for (int i = 0; i < Math.min(folded.length, Long.BYTES); i++) {
                start |= (folded[i] & 0xFFL) << (Byte.SIZE * i);
            }
            long key = key(start, folded.length);
            int slot = slot(key);
            while (slots[slot] != 0) {
                slot = (slot + 1) % slots.length;
            }
            slots[slot] = (byte) (index + 1);
            keys[slot] = key;
        }
    }

    /** A copy in which these words have this meaning, whatever they meant before. */
    public Operations with(int operation, String... spellings) {
        List<Spelled> all = new ArrayList<>();
        List<String> added = new ArrayList<>();
        for (String spelling : spellings) {
            added.add(folded(spelling));
        }
        for (Spelled word : words) {
            if (!added.contains(folded(word.spelling))) {
                all.add(word);
            }
        }
        for (String spelling : spellings) {
            all.add(new Spelled(spelling, operation));
        }
        return new Operations(all.toArray(new Spelled[0]));
    }

    /** A word with its ASCII letters in lower case, as words are compared. */
    public static String folded(String word) {
        char[] letters = word.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) folded(letters[i]);
        }
        return new String(letters);
    }

    private static int folded(int c) {
        return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }

    /** The operation that some text spells. A number may have "0x" or zeros before it, as Dinero allows. */
    int find(Window text, int from, int to) {
        int operation = findExactly(text, from, to);
        if (operation != UNKNOWN || text.byteAt(from) != '0') {
            return operation;
        }
        int digits = Scan.afterHexPrefix(text, from);
        while (digits < to - 1 && text.byteAt(digits) == '0') {
            digits++;
        }
        return digits == to - 1 && Character.isDigit(text.byteAt(digits)) ? findExactly(text, digits, to) : UNKNOWN;
    }

    private int findExactly(Window text, int from, int to) {
        long key = key(text.word(from), to - from);
        for (int slot = slot(key); slots[slot] != 0; slot = (slot + 1) % slots.length) {
            Spelled word = words[slots[slot] - 1];
            if (keys[slot] == key && spells(text, from, to, word.folded)) {
                return word.operation;
            }
        }
        return UNKNOWN;
    }

    private static boolean spells(Window text, int from, int to, byte[] folded) {
        boolean same = to - from == folded.length;
        // The key has matched the first bytes.
        for (int i = Long.BYTES; same && i < folded.length; i++) {
            same = folded(text.byteAt(from + i)) == (folded[i] & 0xFF);
        }
        return same;
    }

    /** Whether the words are numbers, which any column of small numbers would match. */
    public boolean isNumbered() {
        return words.length > 0 && Character.isDigit(words[0].spelling.charAt(0));
    }

    public int find(Cells cells, int column) {
        return cells.has(column)
                ? find(cells.window(), cells.start(column), cells.start(column) + cells.length(column))
                : UNKNOWN;
    }

    /** The operation in a column, which must be one that a replay can do or skip. */
    int read(Cells cells, int column) {
        cells.require(column, "operation");
        int operation = find(cells, column);
        return switch (operation) {
            case COPY_BACK -> throw new BadTrace("Dinero's copy-back records are not supported");
            case INVALIDATE -> throw new BadTrace("Dinero's invalidate records are not supported");
            case UNKNOWN ->
                throw new BadTrace(UNKNOWN_WORD + Text.quoted(cells.text(column)) + " (known: " + known() + ")");
            default -> operation;
        };
    }

    private String known() {
        List<String> known = new ArrayList<>();
        for (Spelled word : words) {
            if (word.operation != COPY_BACK && word.operation != INVALIDATE) {
                known.add(Text.escaped(word.spelling));
            }
        }
        return String.join(", ", known);
    }

    /** The first bytes of a word, up to eight, in lower case. */
    private static long key(long start, int length) {
        return Swar.lowerCase(length < Long.BYTES ? start & ((1L << (Byte.SIZE * length)) - 1) : start);
    }

    private static int slot(long key) {
        return (int) ((key * SCATTER) >>> (Long.SIZE - SLOT_BITS));
    }
}
