package org.kerrline.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.link.Tag;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * One list of plug-ins, loaded together. A change loads a new generation beside the one in use and then swaps them, so a
 * refusal has nothing to undo, and plug-ins that build on each other are always wired afresh.
 */
final class Generation {
    private static final AtomicLong COUNT = new AtomicLong();

    /**
     * Kerrline gains parts of these kinds from release to release. A user's plug-in of the same id takes their place, so that
     * no release makes the user's links mean something else.
     */
    private static final List<String> YIELDING = Stream.of(
                    PluginKind.ELEMENT, PluginKind.SOURCE, PluginKind.FORMAT, PluginKind.MEASURE)
            .map(PluginKind::word)
            .toList();

    /** So do all models but those of release 0.1.0, whose ids no plug-in could ever have. */
    private static final Set<String> FIRST_MODELS = Set.of(
            ("beam-nls c-gnlse chen-lee-liu chiral-nls coupled-nls cubic-quintic damped-nls davey-stewartson dnls"
                            + " fourth-order-nls fractional-nls gnlse gross-pitaevskii hirota lattice manakov")
                    .split(" "));

    private final long number = COUNT.incrementAndGet();
    private final BundleContext context;
    private final List<Plugin> plugins;
    private final Map<String, Bundle> bundles = new LinkedHashMap<>();
    private final Map<String, Contributions> working = new LinkedHashMap<>();
    private final Map<String, Refusal> failures = new HashMap<>();

    /** Who has each id. Each kind has its own, so that a new kind in Kerrline takes no id from an older plug-in. */
    private final Map<Plugin.Provided, String> owners = new HashMap<>();

    private final Catalog catalog;

    /**
     * Of two plug-ins that claim an id, the earlier one has it.
     *
     * @param jars tells where a jar is; the framework takes a copy
     */
    Generation(BundleContext context, Catalog builtIn, List<Plugin> plugins, Function<String, Path> jars) {
        this.context = context;
        this.plugins = plugins;
        List<Plugin> enabled = plugins.stream().filter(Plugin::enabled).toList();
        if (!enabled.isEmpty()) {
            Contributions.provided(builtIn).stream()
                    .filter(each -> each.kind().equals(PluginKind.MODEL.word())
                            ? FIRST_MODELS.contains(each.id())
                            : !YIELDING.contains(each.kind()))
                    .forEach(each -> owners.put(each, "Kerrline's own " + each.kind()));
            for (Tag tag : Tag.values()) {
                Stream.of(PluginKind.SOURCE, PluginKind.ELEMENT)
                        .filter(_ -> tag.isPart())
                        .forEach(kind -> owners.put(new Plugin.Provided(kind.word(), tag.id()), "a tag of link files"));
            }
        }
        enabled.forEach(plugin -> attempt(plugin, () -> install(plugin, jars)));
        enabled.forEach(plugin -> attempt(plugin, () -> start(plugin)));
        Map<String, String> absences = absences();
        catalog = working.values().stream()
                .map(Contributions::catalog)
                .reduce(builtIn, Catalog::plus)
                .withAbsence(id -> Optional.ofNullable(absences.get(id)));
    }

    private interface Step {
        void run() throws Refusal;
    }

    private void attempt(Plugin plugin, Step step) {
        try {
            if (!failures.containsKey(plugin.id())) {
                step.run();
            }
        } catch (Refusal refusal) {
            failures.put(plugin.id(), refusal);
        }
    }

    /** A library that several plug-ins bring is installed once. */
    private void install(Plugin plugin, Function<String, Path> jars) throws Refusal {
        for (String jar : plugin.jars()) {
            if (!bundles.containsKey(jar)) {
                bundles.put(jar, install(jar, jars.apply(jar)));
            }
        }
    }

    private Bundle install(String jar, Path file) throws Refusal {
        try (InputStream content = Files.newInputStream(file)) {
            return context.installBundle(Isolation.location(number, jar), content);
        } catch (IOException unreadable) {
            throw new Refusal("its file " + file + " cannot be read. Install the plug-in again.");
        } catch (BundleException malformed) {
            throw new Refusal(
                    malformed.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                            ? "it is a part of Kerrline itself."
                            : "it cannot be loaded (" + malformed.getMessage()
                                    + "). Install it again, or report that to its author.");
        }
    }

    private void start(Plugin plugin) throws Refusal {
        if (Isolation.product(context).stream().anyMatch(bundle -> plugin.id().equals(bundle.getSymbolicName()))) {
            throw new Refusal(
                    "its name is that of a part of Kerrline. Its author must give it another Bundle-SymbolicName.");
        }
        List<Bundle> own = plugin.jars().stream()
                .map(jar -> Objects.requireNonNull(bundles.get(jar)))
                .toList();
        new Resolution(context).resolve(own);
        Contributions found = new Activation(context, own).start();
        Map<Plugin.Provided, String> claims = new HashMap<>();
        for (Plugin.Provided each : found.provided()) {
            if (owners.get(each) instanceof String owner) {
                throw new Refusal("the id \"" + each.id() + "\" of its " + each.kind() + " is taken by " + owner
                        + ". Give it another id" + (owner.startsWith("the plug-in") ? ", or disable that one." : "."));
            }
            if (claims.put(each, "the plug-in " + plugin.id()) != null) {
                throw new Refusal("it claims the id \"" + each.id() + "\" twice. Give each its own.");
            }
        }
        owners.putAll(claims);
        working.put(plugin.id(), found);
    }

    /** Why ids that are installed cannot be used. */
    private Map<String, String> absences() {
        Map<String, String> absences = new HashMap<>();
        for (Plugin plugin : plugins) {
            if (!working.containsKey(plugin.id())) {
                String state = failure(plugin)
                        .map(refusal -> "cannot be used: " + refusal.reason())
                        .orElse("is disabled. Enable it under Plug-ins, or with \"kerrline plugin enable " + plugin.id()
                                + "\".");
                plugin.provides().forEach(each -> absences.put(each.id(), "Its plug-in, " + plugin + ", " + state));
            }
        }
        return absences;
    }

    /** The plug-ins, with what the working ones were found to provide. */
    List<Plugin> plugins() {
        return plugins.stream()
                .map(plugin -> contributions(plugin)
                        .map(found -> plugin.withProvides(found.provided()))
                        .orElse(plugin))
                .toList();
    }

    Optional<Refusal> failure(Plugin plugin) {
        return Optional.ofNullable(failures.get(plugin.id()));
    }

    Optional<Contributions> contributions(Plugin plugin) {
        return Optional.ofNullable(working.get(plugin.id()));
    }

    /** What is built in, and what the working plug-ins add. */
    Catalog catalog() {
        return catalog;
    }

    /**
     * Stops the bundles, without waiting for them. They stay installed until the process ends: uninstalling would close
     * their class loaders, which a run under way or a result on show may still need.
     */
    void retire() {
        for (Bundle bundle : bundles.values()) {
            if (bundle.getState() == Bundle.ACTIVE) {
                Thread.ofVirtual().start(new FutureTask<>(() -> {
                    bundle.stop(Bundle.STOP_TRANSIENT);
                    return bundle;
                }));
            }
        }
    }
}
