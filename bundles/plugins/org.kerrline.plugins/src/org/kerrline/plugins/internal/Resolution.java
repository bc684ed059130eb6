package org.kerrline.plugins.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Resolves bundles, and says in a user's words why one does not. */
final class Resolution {
    /** A filter's test of a name or a version, such as (version>=1.0.0). A bound from above is negated. */
    private static final Pattern TERM = Pattern.compile("(\\(!)?\\(([\\w.-]+)(>=|<=|=)([^()]*)\\)");

    private final FrameworkWiring wiring;

    Resolution(BundleContext context) {
        wiring = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    /** A conflict among requirements that can each be met is left for the start of the bundle to report. */
    void resolve(List<Bundle> bundles) throws Refusal {
        if (wiring.resolveBundles(bundles)) {
            return;
        }
        for (Bundle bundle : bundles) {
            for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
                if (isMandatory(need)
                        && wiring.findProviders(need).stream().noneMatch(each -> Isolation.sees(bundle, each))) {
                    throw new Refusal(explain(need));
                }
            }
        }
    }

    private static boolean isMandatory(BundleRequirement need) {
        return directive(need, Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directive(need, Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }

    private static String directive(BundleRequirement need, String key, String otherwise) {
        return need.getDirectives().getOrDefault(key, otherwise);
    }

    private String explain(BundleRequirement need) {
        String filter = directive(need, Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
        String name = "";
        List<String> bounds = new ArrayList<>();
        for (MatchResult term : TERM.matcher(filter).results().toList()) {
            if (term.group(2).equals(need.getNamespace())) {
                name = term.group(4);
            } else if (term.group(2).endsWith("version")) {
                bounds.add(bound(term.group(1) != null, term.group(3)) + term.group(4));
            }
        }
        String versions = String.join(" and ", bounds);
        String wanted = versions.isEmpty() ? name : name + " (version " + versions + ")";
        if (wiring.findProviders(need).stream().anyMatch(Isolation::isInternal)) {
            return "it needs " + name + ", which is internal to Kerrline and may change in any release."
                    + " Its author must keep to the API.";
        }
        Optional<Version> ours = ownVersion(need.getNamespace(), name);
        if (ours.isPresent()) {
            return "it was built for another version of the API. It needs " + wanted + ", and this Kerrline has "
                    + ours.get() + ". Get a build of the plug-in for this Kerrline.";
        }
        return switch (need.getNamespace()) {
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "it needs " + wanted + ", and Kerrline runs on Java "
                        + Runtime.version().feature() + ". Get a build of the plug-in for that.";
            case PackageNamespace.PACKAGE_NAMESPACE -> lacking("the package " + wanted);
            case BundleNamespace.BUNDLE_NAMESPACE, HostNamespace.HOST_NAMESPACE -> lacking("the bundle " + wanted);
            default -> lacking(need.getNamespace() + " " + filter);
        };
    }

    private static String bound(boolean negated, String comparison) {
        return switch (comparison) {
            case ">=" -> negated ? "below " : "at least ";
            case "<=" -> negated ? "above " : "at most ";
            default -> "";
        };
    }

    private static String lacking(String what) {
        return "it does not resolve. It needs " + what + ", which neither Kerrline nor an enabled plug-in has."
                + " Install the plug-in that has it, or ask the author to include it.";
    }

    /** The version that Kerrline has of one of its own packages or bundles. */
    private Optional<Version> ownVersion(String namespace, String name) {
        return Arrays.stream(wiring.getBundle().getBundleContext().getBundles())
                .filter(Isolation::isKerrline)
                .flatMap(bundle -> bundle.adapt(BundleRevision.class).getDeclaredCapabilities(namespace).stream())
                .map(BundleCapability::getAttributes)
                .filter(attributes -> name.equals(attributes.get(namespace)))
                .map(attributes -> (Version) attributes.getOrDefault(
                        Constants.VERSION_ATTRIBUTE,
                        attributes.getOrDefault(Constants.BUNDLE_VERSION_ATTRIBUTE, Version.emptyVersion)))
                .findFirst();
    }
}
