package dev.tagline.cli.options;

import dev.tagline.cache.PolicyType;
import dev.tagline.catalogue.Catalogue;
import dev.tagline.catalogue.Plugins;
import dev.tagline.catalogue.PolicySpec;
import dev.tagline.catalogue.Selection;
import dev.tagline.cli.terminal.Terminal;
import dev.tagline.common.BadInputException;
import dev.tagline.common.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.cli.Options;

/** The options that name policies. */
public final class PolicyOptions {
    /** Each running cache has compiled code of its own. */
    private static final int MOST_POLICIES = 1_000;

    private PolicyOptions() {}

    public static void declare(Options options) {
        declare(
                options,
                "policies as name[:key=value]..., separated by commas, or course, or all"
                        + " (rand,lru,lfu,srrip,srrip-fp,brrip,drrip,lirs, and those of plug-ins)");
    }

    public static void declare(Options options, String description) {
        options.addOption(Arguments.valued('p', "policy", "LIST", description));
        declarePlugins(options);
    }

    public static void declarePlugins(Options options) {
        options.addOption(Arguments.valued("plugin", "FILE.jar", "load your own policies; may be repeated"));
    }

    /** The policies asked for, unchecked. With no list given, those of plug-ins join the default ones. */
    public static List<PolicySpec> wanted(Arguments arguments, String preset) {
        List<PolicyType> plugins = plugins(arguments);
        Catalogue catalogue = new Catalogue(plugins);
        List<String> items = arguments.list("policy", preset);
        if (!arguments.has("policy") && !plugins.isEmpty()) {
            List<PolicySpec> grouped = catalogue.parseList(items);
            for (PolicyType plugin : plugins) {
                // One that shadows a policy of the group is there already.
                if (grouped.stream().noneMatch(policy -> policy.name().equals(plugin.name()))) {
                    items.add(plugin.name());
                }
            }
        }
        return catalogue.parseList(items);
    }

    /**
     * The policies asked for, unchecked, less those of a group that need a field that a trace lacks. Notes those, and
     * the plug-ins that shadow a built-in policy.
     */
    public static List<PolicySpec> wanted(Arguments arguments, String preset, Terminal terminal) {
        List<PolicySpec> policies = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (PolicySpec policy : wanted(arguments, preset)) {
            if (policy.shadowsBuiltIn()) {
                notes.add("the plug-in " + policy.name() + " shadows the built-in policy of that name");
            }
            // With its default keys, as a group gives them, a built-in policy runs on any trace.
            Optional<String> lack =
                    policy.isOptional() && policy.isPlugin() ? MissingFields.of(policy, arguments) : Optional.empty();
            if (lack.isPresent()) {
                notes.add("left out a policy for " + lack.get());
            } else {
                policies.add(policy);
            }
        }
        for (String note : notes) {
            terminal.note(note);
        }
        return policies;
    }

    /** The built-in policies and those of the plug-ins. */
    static Catalogue catalogue(Arguments arguments) {
        return new Catalogue(plugins(arguments));
    }

    private static List<PolicyType> plugins(Arguments arguments) {
        List<PolicyType> plugins = new ArrayList<>();
        for (String jar : arguments.all("plugin")) {
            plugins.addAll(Plugins.load(Arguments.toPath(jar)));
        }
        return plugins;
    }

    /** The policies asked for that pass a check, with a note for each that a preset loses. */
    public static List<PolicySpec> select(Arguments arguments, Terminal terminal, Consumer<PolicySpec> check) {
        return select(arguments, Catalogue.DEFAULT, terminal, check);
    }

    public static List<PolicySpec> select(
            Arguments arguments, String preset, Terminal terminal, Consumer<PolicySpec> check) {
        List<PolicySpec> wanted = limited(arguments, preset, terminal);
        Selection selection = Selection.of(wanted, check);
        for (String note : selection.notes()) {
            terminal.note(note);
        }
        return selection.policies();
    }

    /** The policies asked for, unchecked. Refuses more than one run can take. */
    public static List<PolicySpec> limited(Arguments arguments, String preset, Terminal terminal) {
        List<PolicySpec> wanted = wanted(arguments, preset, terminal);
        if (wanted.size() > MOST_POLICIES) {
            throw new BadInputException("one run takes at most " + Text.count(MOST_POLICIES) + " policies, not "
                    + Text.count(wanted.size()) + "; 'tagline sweep' runs more, a part at a time");
        }
        return wanted;
    }
}
