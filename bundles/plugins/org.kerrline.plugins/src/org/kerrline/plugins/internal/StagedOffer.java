package org.kerrline.plugins.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.kerrline.files.Folders;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;

/** An offer whose jars wait in a folder of their own. */
final class StagedOffer implements Offer {
    private final UserPlugins manager;
    private final Path folder;
    private final List<Offer.Item> items;

    StagedOffer(UserPlugins manager, Path folder, List<Plugin> offered, List<Plugin> installed) {
        this.manager = manager;
        this.folder = folder;
        items = offered.stream()
                .map(plugin -> new Offer.Item(plugin, facts(plugin, installed)))
                .toList();
    }

    private static SequencedMap<String, String> facts(Plugin plugin, List<Plugin> installed) {
        SequencedMap<String, String> facts = plugin.facts();
        installed.stream()
                .filter(old -> old.id().equals(plugin.id()))
                .forEach(old -> facts.put(
                        "Replaces",
                        "version " + old.version()
                                + (old.signer().equals(plugin.signer())
                                        ? ""
                                        : ", whose signer differs (" + old.signer() + ")")));
        return facts;
    }

    @Override
    public List<Offer.Item> items() {
        return items;
    }

    private List<Plugin> plugins(Collection<String> ids) {
        return items.stream()
                .map(Offer.Item::plugin)
                .filter(plugin -> ids.contains(plugin.id()))
                .toList();
    }

    private Map<String, Path> jars(Collection<String> ids) {
        return plugins(ids).stream()
                .flatMap(plugin -> plugin.jars().stream())
                .distinct()
                .collect(Collectors.toMap(jar -> jar, folder::resolve));
    }

    @Override
    public List<Plugin> install(Collection<String> ids) throws PluginException {
        if (plugins(ids).stream().anyMatch(plugin -> SourceBundle.isJava(plugin.source()))) {
            manager.requireContract(tryOut());
        }
        return manager.install(plugins(ids), jars(ids));
    }

    @Override
    public String caution() {
        return items.stream()
                        .allMatch(item -> SourceBundle.isSource(item.plugin().source())
                                && !SourceBundle.isJava(item.plugin().source()))
                ? "A typed equation is arithmetic, and can run no code."
                : CAUTION;
    }

    @Override
    public Catalog tryOut() throws PluginException {
        return manager.tryOut(plugins(ids()), jars(ids()));
    }

    @Override
    public void close() {
        Folders.discard(folder);
    }
}
