package dev.tagline.search;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Quantities;
import dev.tagline.common.Text;
import dev.tagline.engine.Blueprint;
import java.math.BigDecimal;
import java.util.Locale;

/** Reads the most bits that a policy may take. */
public final class Budget {
    private static final String PER_LINE = "/line";
    private static final double MOST_PER_LINE = 1e9;

    private Budget() {}

    /** The bits in a cache that {@code N}, {@code N/line} or {@code lru} stands for. */
    public static long bits(String text, Blueprint lru) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        try {
            if (word.equals("lru")) {
                return lru.bill().policyBits();
            }
            if (!word.endsWith(PER_LINE)) {
                return Quantities.parseWhole("--budget", word, 0, Long.MAX_VALUE);
            }
            double each = Quantities.parseDecimal(
                    "--budget", word.substring(0, word.length() - PER_LINE.length()), 0, MOST_PER_LINE);
            long lines = (long) lru.geometry().sets() * lru.geometry().ways();
            return BigDecimal.valueOf(each).multiply(BigDecimal.valueOf(lines)).longValue();
        } catch (BadInputException notANumber) {
            throw new BadInputException(
                    "--budget takes bits such as 200000, bits per line such as 2.5/line, or lru, not "
                            + Text.quoted(text),
                    notANumber);
        }
    }
}
