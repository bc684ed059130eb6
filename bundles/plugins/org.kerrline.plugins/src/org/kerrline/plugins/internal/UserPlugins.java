package org.kerrline.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.files.FileErrors;
import org.kerrline.files.Folders;
import org.kerrline.files.UserFolder;
import org.kerrline.link.Suggestion;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Plugins;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.PluginManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Adds the user's plug-ins to the built-in ones. It outranks the engine's own service, so the whole product sees them.
 * They are loaded when they are first asked for.
 */
@Component(
        service = {PluginManager.class, Plugins.class},
        property = "service.ranking:Integer=1")
public final class UserPlugins implements PluginManager {
    /** @param listed the list as it is on disk */
    private record Loaded(List<Plugin> listed, Generation generation) {}

    private final BundleContext context;
    private final Plugins builtIn;
    private final Store store = new Store(UserFolder.path().resolve("plugins"));
    private volatile @Nullable Loaded loaded;
    private boolean isolated;

    @Activate
    public UserPlugins(BundleContext context, @Reference(target = "(" + Plugins.BUILT_IN + ")") Plugins builtIn) {
        this.context = context;
        this.builtIn = builtIn;
    }

    @Override
    public Catalog catalog() {
        try {
            return (loaded instanceof Loaded known ? known.generation : refresh()).catalog();
        } catch (PluginException unreadable) {
            // Links that need no plug-in still run, and those that do are told why they cannot.
            return builtIn.catalog().withAbsence(_ -> Optional.of(unreadable.reason()));
        }
    }

    /** Reads the list again after loading, since another process may have replaced the jars meanwhile. */
    private synchronized Generation refresh() throws PluginException {
        while (true) {
            List<Plugin> listed = store.read();
            if (loaded instanceof Loaded known && known.listed.equals(listed)) {
                return known.generation;
            }
            use(listed, load(listed, Map.of()));
        }
    }

    private void use(List<Plugin> listed, Generation generation) {
        Loaded before = loaded;
        loaded = new Loaded(listed, generation);
        if (before != null) {
            before.generation.retire();
        }
    }

    private Generation load(List<Plugin> plugins, Map<String, Path> newJars) {
        if (!isolated && !plugins.isEmpty()) {
            Isolation.register(context);
            isolated = true;
        }
        return new Generation(context, builtIn.catalog(), plugins, jar -> newJars.getOrDefault(jar, store.jar(jar)));
    }

    @Override
    public List<PluginManager.Status> installed() throws PluginException {
        Generation generation = refresh();
        return generation.plugins().stream()
                .sorted(Comparator.comparing(Plugin::id))
                .map(plugin -> new PluginManager.Status(
                        plugin,
                        generation
                                .failure(plugin)
                                .map(refusal -> plugin + " cannot be used: " + refusal.reason())
                                .orElse("")))
                .toList();
    }

    @Override
    public Offer examine(String source, Collection<String> ids, IProgressMonitor monitor) throws PluginException {
        List<Plugin> installed = store.read();
        Path folder = scratch();
        try {
            return new StagedOffer(this, folder, new Intake(context, folder, ids, monitor).take(source), installed);
        } catch (PluginException | RuntimeException failure) {
            Folders.discard(folder);
            throw failure;
        }
    }

    /** In the framework's own storage, which goes when the process does. */
    private Path scratch() throws PluginException {
        Path parent = context.getDataFile("") instanceof File area
                ? area.toPath()
                : Path.of(System.getProperty("java.io.tmpdir", "."));
        try {
            return Files.createTempDirectory(Files.createDirectories(parent), "offer");
        } catch (IOException unwritable) {
            throw new PluginException(
                    parent + " cannot be written: " + FileErrors.explain(parent, unwritable), unwritable);
        }
    }

    @Override
    public Optional<Offer> findUpdate(String id, IProgressMonitor monitor) throws PluginException {
        Plugin old = find(store.read(), id);
        Offer offer = examine(old.source(), List.of(old.id()), monitor);
        Plugin found = offer.items().getFirst().plugin();
        int order = Version.parseVersion(found.version()).compareTo(Version.parseVersion(old.version()));
        if (order > 0 || order == 0 && !found.jars().equals(old.jars())) {
            return Optional.of(offer);
        }
        offer.close();
        return Optional.empty();
    }

    synchronized List<Plugin> install(List<Plugin> added, Map<String, Path> newJars) throws PluginException {
        return store.change(installed -> admit(installed, added, newJars));
    }

    synchronized Catalog tryOut(List<Plugin> added, Map<String, Path> newJars) throws PluginException {
        Generation trial = trial(store.read(), added, newJars);
        return added.stream()
                .flatMap(plugin -> trial.contributions(plugin).stream())
                .map(Contributions::catalog)
                .reduce(Catalog::plus)
                .orElseThrow();
    }

    void requireContract(Catalog added) throws PluginException {
        List<String> failures = SourceBundle.compiler(context).failures(added);
        if (!failures.isEmpty()) {
            throw new PluginException(
                    "Nothing was installed, since these checks fail. They run on the plug-in's examples(), in normalized units.\n  "
                            + failures.stream().map(Texts::plain).collect(Collectors.joining("\n  ")));
        }
    }

    private List<Plugin> admit(List<Plugin> installed, List<Plugin> added, Map<String, Path> newJars)
            throws PluginException, IOException {
        Generation trial = trial(installed, added, newJars);
        List<Plugin> listed = trial.plugins();
        try {
            store.write(listed, newJars);
        } catch (IOException failure) {
            trial.retire();
            throw failure;
        }
        use(listed, trial);
        return listed.subList(listed.size() - added.size(), listed.size());
    }

    /** The added plug-ins come last, so that they are the ones refused for an id that is taken. */
    private Generation trial(List<Plugin> installed, List<Plugin> added, Map<String, Path> newJars)
            throws PluginException {
        List<Plugin> others = installed.stream()
                .filter(old -> added.stream().noneMatch(each -> each.id().equals(old.id())))
                .toList();
        Generation trial = load(Stream.concat(others.stream(), added.stream()).toList(), newJars);
        try {
            for (Plugin plugin : added) {
                if (trial.failure(plugin).isPresent()) {
                    throw trial.failure(plugin).get().of("The plug-in " + plugin);
                }
            }
            for (Plugin other : others) {
                if (trial.failure(other).isPresent() && refresh().failure(other).isEmpty()) {
                    throw new PluginException("The change is refused, since it would break the plug-in " + other + ": "
                            + trial.failure(other).get().reason());
                }
            }
        } catch (PluginException refused) {
            trial.retire();
            throw refused;
        }
        return trial;
    }

    @Override
    public synchronized Plugin setEnabled(String id, boolean enabled) throws PluginException {
        return store.change(installed -> {
            Plugin plugin = find(installed, id);
            if (enabled) {
                return admit(installed, List.of(plugin.withEnabled(true)), Map.of())
                        .getFirst();
            }
            withdraw(installed.stream()
                    .map(each -> each == plugin ? each.withEnabled(false) : each)
                    .toList());
            return plugin.withEnabled(false);
        });
    }

    @Override
    public synchronized Plugin remove(String id) throws PluginException {
        return store.change(installed -> {
            Plugin plugin = find(installed, id);
            withdraw(installed.stream().filter(each -> each != plugin).toList());
            return plugin;
        });
    }

    private void withdraw(List<Plugin> remaining) throws IOException, PluginException {
        store.write(remaining, Map.of());
        if (loaded != null) {
            refresh();
        }
    }

    private static Plugin find(List<Plugin> installed, String id) throws PluginException {
        List<String> ids = installed.stream().map(Plugin::id).toList();
        return installed.stream()
                .filter(plugin -> ids.contains(id)
                        ? plugin.id().equals(id)
                        : plugin.provides().stream().anyMatch(each -> each.id().equals(id)))
                .max(Comparator.comparing(Plugin::enabled))
                .orElseThrow(() ->
                        new PluginException("No plug-in \"" + id + "\" is installed. " + Suggestion.among(ids, id)));
    }
}
