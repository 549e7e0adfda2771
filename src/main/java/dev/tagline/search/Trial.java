package dev.tagline.search;

import dev.tagline.catalogue.PolicySpec;
import dev.tagline.replay.Result;
import java.util.List;

/** What one policy did on some traces, each of which weighs the same. */
public record Trial(List<Result> results) {
    public PolicySpec policy() {
        return results.get(0).design().policy();
    }

    /** The bits of the hardware that would serve all the traces. */
    public long bits() {
        return results.stream()
                .mapToLong(result -> result.policyBits().orElse(0))
                .max()
                .orElseThrow();
    }

    public double hitRate() {
        return results.stream()
                .mapToDouble(result -> result.counts().hitRate())
                .average()
                .orElseThrow();
    }

    /** To and from memory. */
    public double bytesPerAccess() {
        return results.stream().mapToDouble(Trial::bytesPerAccess).average().orElseThrow();
    }

    private static double bytesPerAccess(Result result) {
        return (double) (result.bytesRead(result.counts()) + result.bytesWritten(result.counts()))
                / (double) result.counts().accesses();
    }
}
