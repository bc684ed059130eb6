package org.kerrline.plugins.p2;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.expression.IMatchExpression;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.plugins.PluginException;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Picks the plug-ins of a repository, and the units that each needs. A requirement that nothing meets is passed over
 * here, since the framework's resolver has the last word on it for jars and repositories alike.
 */
final class Selection {
    private static final String FEATURE_SUFFIX = ".feature.group";
    private static final String BUNDLE = "osgi.bundle";
    private static final String PACKAGE = "java.package";

    private final IQueryable<IInstallableUnit> repository;
    private final Set<String> productIds;
    private final IInstallableUnit product;
    private final IInstallableUnit platform;

    Selection(IQueryable<IInstallableUnit> repository, List<Bundle> bundles) {
        this.repository = repository;
        productIds = bundles.stream().map(Bundle::getSymbolicName).collect(Collectors.toSet());
        product = asUnit(bundles);
        MetadataFactory.InstallableUnitDescription context = description("platform");
        for (String key : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
            context.setProperty(key, System.getProperty(key, ""));
        }
        platform = MetadataFactory.createInstallableUnit(context);
    }

    private static MetadataFactory.InstallableUnitDescription description(String id) {
        MetadataFactory.InstallableUnitDescription description = new MetadataFactory.InstallableUnitDescription();
        description.setId(id);
        description.setVersion(Version.emptyVersion);
        return description;
    }

    /** The bundles and packages of the running product, in p2's terms. */
    private static IInstallableUnit asUnit(List<Bundle> bundles) {
        List<IProvidedCapability> offered = new ArrayList<>();
        for (Bundle bundle : bundles) {
            offered.add(capability(BUNDLE, bundle.getSymbolicName(), bundle.getVersion()));
            offered.add(capability(IInstallableUnit.NAMESPACE_IU_ID, bundle.getSymbolicName(), bundle.getVersion()));
            for (BundleCapability export :
                    bundle.adapt(BundleRevision.class).getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                offered.add(capability(
                        PACKAGE,
                        export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE),
                        export.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)));
            }
        }
        MetadataFactory.InstallableUnitDescription description = description("product");
        description.addProvidedCapabilities(offered);
        return MetadataFactory.createInstallableUnit(description);
    }

    private static IProvidedCapability capability(String namespace, @Nullable Object name, @Nullable Object version) {
        return MetadataFactory.createProvidedCapability(
                namespace, String.valueOf(name), Version.create(String.valueOf(version)));
    }

    static String idOf(IInstallableUnit unit) {
        return unit.getId().endsWith(FEATURE_SUFFIX)
                ? unit.getId().substring(0, unit.getId().length() - FEATURE_SUFFIX.length())
                : unit.getId();
    }

    /**
     * The newest features and bundles that use Kerrline's API, without those that are part of another.
     *
     * @param ids those that are wanted; all if there are none
     */
    List<IInstallableUnit> plugins(Collection<String> ids) throws PluginException {
        List<IInstallableUnit> newest = repository.query(QueryUtil.createLatestIUQuery(), null).stream()
                .filter(unit -> (unit.getId().endsWith(FEATURE_SUFFIX) || isBundle(unit)) && isForeign(unit))
                .sorted()
                .toList();
        Map<IInstallableUnit, Set<IInstallableUnit>> closures = new LinkedHashMap<>();
        if (newest.stream().anyMatch(Selection::usesApi)) {
            newest.forEach(unit -> closures.put(unit, closure(unit)));
        }
        closures.values().removeIf(closure -> closure.stream().noneMatch(Selection::usesApi));
        List<IInstallableUnit> roots = closures.keySet().stream()
                .filter(unit -> closures.entrySet().stream()
                        .noneMatch(other -> includes(other.getValue(), unit)
                                && !includes(closures.getOrDefault(unit, Set.of()), other.getKey())))
                .toList();
        if (roots.isEmpty()) {
            throw new PluginException("it is a p2 repository, but nothing in it is a plug-in for Kerrline.");
        }
        List<String> known = roots.stream().map(Selection::idOf).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new PluginException("it has no plug-in \"" + id + "\". It has " + String.join(", ", known) + ".");
            }
        }
        return roots.stream()
                .filter(root -> ids.isEmpty() || ids.contains(idOf(root)))
                .toList();
    }

    private static boolean includes(Set<IInstallableUnit> closure, IInstallableUnit unit) {
        return closure.stream().anyMatch(part -> part.getId().equals(unit.getId()));
    }

    private static boolean isBundle(IInstallableUnit unit) {
        return unit.getProvidedCapabilities().stream()
                .anyMatch(each -> each.getNamespace().equals(BUNDLE));
    }

    /** A repository may carry copies of Kerrline's own bundles, which are never taken. */
    private boolean isForeign(IInstallableUnit unit) {
        return !(unit.getId().startsWith("org.kerrline.") && productIds.contains(unit.getId()));
    }

    private static boolean usesApi(IInstallableUnit unit) {
        return isBundle(unit)
                && unit.getRequirements().stream()
                        .flatMap(need -> Arrays.stream(need.getMatches().getParameters()))
                        .anyMatch(parameter -> parameter instanceof String name && name.startsWith("org.kerrline.api"));
    }

    /** The unit, and all that it needs from the repository on this platform. */
    Set<IInstallableUnit> closure(IInstallableUnit root) {
        Set<IInstallableUnit> closure = new LinkedHashSet<>(List.of(root));
        Deque<IInstallableUnit> open = new ArrayDeque<>(closure);
        while (!open.isEmpty()) {
            for (IRequirement need : open.remove().getRequirements()) {
                if (isWanted(need) && !need.isMatch(product) && closure.stream().noneMatch(need::isMatch)) {
                    repository.query(QueryUtil.createMatchQuery(need.getMatches()), null).stream()
                            .filter(unit -> isForeign(unit) && applies(unit.getFilter()))
                            .max(Comparator.comparing(IInstallableUnit::getVersion))
                            .filter(closure::add)
                            .ifPresent(open::add);
                }
            }
        }
        return closure;
    }

    /** Extenders, services and the Java itself are the product's to provide, so only names are followed. */
    private boolean isWanted(IRequirement need) {
        return need.getMax() > 0
                && need.isGreedy()
                && applies(need.getFilter())
                && Arrays.stream(need.getMatches().getParameters())
                        .anyMatch(List.<Object>of(IInstallableUnit.NAMESPACE_IU_ID, BUNDLE, PACKAGE)::contains);
    }

    private boolean applies(@Nullable IMatchExpression<IInstallableUnit> filter) {
        return filter == null || filter.isMatch(platform);
    }
}
