package dev.tagline.policy.reference;

/** The policy {@code rrip}, whose keys are its rules. */
final class RulesModel extends RripModel {
    RulesModel(Shared shared, long set) {
        super(shared, set);
    }

    @Override
    void hit(Long line) {
        String key = shared.request.writes() ? "write-hit" : "read-hit";
        if (shared.is(key, "down")) {
            rrpv.put(line, Math.max(0, rrpv.get(line) - 1));
        } else if (!shared.is(key, "keep")) {
            rrpv.put(line, (int) shared.key(key, 0));
        }
    }

    @Override
    void miss(Long line) {
        replace(line);
        rrpv.put(line, (int) shared.key(shared.request.writes() ? "write-fill" : "read-fill", far - 1));
    }
}
