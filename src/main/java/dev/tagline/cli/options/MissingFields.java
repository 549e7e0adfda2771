package dev.tagline.cli.options;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import dev.tagline.trace.Demands;
import dev.tagline.trace.ReadOptions;
import dev.tagline.trace.TraceReader;
import dev.tagline.trace.TraceSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Looks ahead at the trace files, so that a group can leave out a policy that needs masters or PCs. What cannot be seen
 * here, such as a pipe, is refused when it is opened for the run.
 */
final class MissingFields {
    /** A policy asks for the same fields in any cache, and nearly every policy can work in this one. */
    private static final Geometry ANY_CACHE = new Geometry(64, 8, 64, 48);

    private MissingFields() {}

    /** Why the policy cannot run on the command's traces, if it cannot. */
    static Optional<String> of(PolicySpec policy, Arguments arguments) {
        Demands demands;
        List<String> operands;
        try {
            demands = policy.bill(ANY_CACHE)
                    .withRequestColumns(ReadOptions.defaults(ANY_CACHE.lineBytes()), policy.label())
                    .demands();
            operands = demands.equals(Demands.NONE) ? List.of() : arguments.operands("trace");
        } catch (BadInputException unfitOrNoTrace) {
            return Optional.empty();
        }
        for (String operand : operands) {
            Path file = Arguments.toPath(operand);
            if (!operand.equals("-") && Files.isRegularFile(file)) {
                ReadOptions options = TraceOptions.read(arguments, ANY_CACHE.lineBytes());
                try (TraceReader trace = TraceReader.open(TraceSource.of(operand, file), options)) {
                    Optional<String> reason = demands.unmetBy(trace);
                    if (reason.isPresent()) {
                        return Optional.of(Text.escaped(operand) + ": " + reason.get());
                    }
                }
            }
        }
        return Optional.empty();
    }
}
