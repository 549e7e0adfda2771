package dev.tagline.trace.text.layout;

import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What --columns, --radix and --ops say about a text trace. Detection fills in each part that is null. */
public record Overrides(
        @Nullable ColumnOrder columns,
        @Nullable Integer radix,
        @Nullable OperationNames operations) {
    public static final Overrides NONE = new Overrides(null, null, null);

    /** From the options' values, each null if it was not given. */
    public static Overrides parse(@Nullable String columns, @Nullable String radix, @Nullable String operations) {
        if (radix != null && !List.of("2", "10", "16").contains(radix)) {
            throw new BadInputException("--radix is 2, 10 or 16, not " + Text.quoted(radix));
        }
        ColumnOrder order = columns == null ? null : ColumnOrder.parse(columns);
        if (operations != null && order != null && !order.has(Role.OP)) {
            throw new BadInputException("--ops needs an op among --columns");
        }
        return new Overrides(
                order,
                radix == null ? null : Integer.valueOf(radix),
                operations == null ? null : new OperationNames(operations));
    }

    public boolean isEmpty() {
        return columns == null && radix == null && operations == null;
    }

    /** Each part that was given, after a space. With none it is empty, so the keys of saved results stay valid. */
    public String fingerprint() {
        return (columns == null ? "" : " columns=" + columns)
                + (radix == null ? "" : " radix=" + radix)
                + (operations == null ? "" : " ops=" + operations);
    }
}
