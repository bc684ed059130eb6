package org.kerrline.plugins.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kerrline.planner.Plugins;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps each {@link Generation} of plug-ins to itself. Its bundles see the product and each other; the product and other
 * generations see neither their packages nor their services. So a plug-in on trial shows nowhere, and two versions of
 * one can be loaded at once.
 */
@NonNullByDefault({})
final class Isolation implements ResolverHookFactory, ResolverHook, CollisionHook, FindHook, EventListenerHook {
    private static final String SCHEME = Plugins.USER_LOCATION;
    private static final String PRODUCT = "";

    /** Where a bundle is said to come from, which is what tells its generation. */
    static String location(long generation, String jar) {
        return SCHEME + generation + "/" + jar;
    }

    private static String generationOf(Bundle bundle) {
        String location = bundle == null ? "" : bundle.getLocation();
        return location.startsWith(SCHEME) ? location.substring(0, location.indexOf('/')) : PRODUCT;
    }

    static boolean isProduct(Bundle bundle) {
        return generationOf(bundle).equals(PRODUCT);
    }

    static List<Bundle> product(BundleContext context) {
        return Arrays.stream(context.getBundles()).filter(Isolation::isProduct).toList();
    }

    static boolean sees(Bundle viewer, Bundle other) {
        return isProduct(other) || generationOf(other).equals(generationOf(viewer));
    }

    /** Lasts as long as the context does. */
    static void register(BundleContext context) {
        String[] hooks = Stream.of(
                        ResolverHookFactory.class, CollisionHook.class, FindHook.class, EventListenerHook.class)
                .map(Class::getName)
                .toArray(String[]::new);
        context.registerService(hooks, new Isolation(), null);
    }

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    /** Whether a bundle may be wired to this. Of Kerrline's own packages and bundles, a plug-in gets only the API. */
    static boolean sees(Bundle viewer, BundleCapability offered) {
        return sees(viewer, offered.getRevision().getBundle()) && (isProduct(viewer) || !isInternal(offered));
    }

    static boolean isInternal(BundleCapability offered) {
        BundleRevision owner = offered.getRevision();
        return isKerrline(owner.getBundle())
                && switch (offered.getNamespace()) {
                    case PackageNamespace.PACKAGE_NAMESPACE ->
                        Stream.of("x-internal", "x-friends").anyMatch(offered.getDirectives()::containsKey);
                    case BundleNamespace.BUNDLE_NAMESPACE ->
                        owner.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                                .allMatch(Isolation::isInternal);
                    default -> false;
                };
    }

    /** What the product offers comes first, so that no plug-in can replace the API for another. */
    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        candidates.removeIf(each -> !sees(requirement.getRevision().getBundle(), each));
        if (candidates.stream().anyMatch(each -> isKerrline(each.getRevision().getBundle()))) {
            candidates.removeIf(each -> !isProduct(each.getRevision().getBundle()));
        }
    }

    /** Whether a bundle of the product is our own, and not a library. */
    static boolean isKerrline(Bundle bundle) {
        return isProduct(bundle) && String.valueOf(bundle.getSymbolicName()).startsWith("org.kerrline.");
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        collisions.removeIf(each ->
                !sees(singleton.getRevision().getBundle(), each.getRevision().getBundle()));
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void end() {}

    @Override
    public void filterCollisions(int operation, Bundle target, Collection<Bundle> collisions) {
        collisions.removeIf(each -> !isProduct(each));
    }

    @Override
    public void find(
            BundleContext context, String name, String filter, boolean all, Collection<ServiceReference<?>> found) {
        found.removeIf(service -> !sees(context.getBundle(), service.getBundle()));
    }

    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerHook.ListenerInfo>> listeners) {
        Bundle owner = event.getServiceReference().getBundle();
        if (!isProduct(owner)) {
            listeners.keySet().removeIf(listener -> !sees(listener.getBundle(), owner));
        }
    }
}
