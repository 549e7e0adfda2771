package dev.tagline.report.text;

import dev.tagline.cache.Geometry;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.catalogue.Setting;
import dev.tagline.common.Text;
import dev.tagline.report.Records;
import java.util.ArrayList;
import java.util.List;

/** Policies with their keys, and the defaults and ranges that these have in one geometry. */
public record PolicyList(List<PolicySpec> policies, Geometry geometry) {
    /** A row for each key, and one for a policy that has none. */
    public Records records() {
        List<List<?>> rows = new ArrayList<>();
        for (PolicySpec policy : policies) {
            List<Setting> settings = policy.settings(geometry);
            if (settings.isEmpty()) {
                rows.add(List.of(
                        policy.label(), policy.summary(), Records.NONE, Records.NONE, Records.NONE, Records.NONE));
            }
            for (Setting key : settings) {
                rows.add(List.of(policy.label(), policy.summary(), key.key(), key.value(), key.range(), key.meaning()));
            }
        }
        return new Records(List.of("policy", "rule", "key", "default", "range", "meaning"), rows);
    }

    /** The policies, and then each key once, since families share them. */
    public String table() {
        TextTable rules = new TextTable("policy", "rule", "keys and defaults").alignLeft(1, 2);
        TextTable keys = new TextTable("key", "range", "meaning").alignLeft(1, 2);
        List<List<String>> described = new ArrayList<>();
        for (PolicySpec policy : policies) {
            List<String> defaults = new ArrayList<>();
            for (Setting setting : policy.settings(geometry)) {
                defaults.add(setting.key() + "=" + setting.value());
                List<String> description = List.of(setting.key(), setting.range(), setting.meaning());
                if (!described.contains(description)) {
                    described.add(description);
                    keys.add(description);
                }
            }
            rules.add(policy.label(), policy.summary(), String.join(" ", defaults));
        }
        return rules + (described.isEmpty() ? "" : "\n" + keys) + "\nDefaults and ranges are for "
                + Text.count(geometry.ways(), "way")
                + ". Name a policy as name[:key=value]..., such as drrip:m=2:psel=11.\n"
                + "Presets: default, course and all; 'tagline policies -p course' shows one.\n";
    }
}
